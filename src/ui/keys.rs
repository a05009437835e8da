//! The one place where keys become actions. The help is made from the same tables.

use crossterm::event::{
    KeyCode::{
        self, Backspace, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Up,
    },
    KeyEvent, KeyModifiers,
};

use super::{
    app::{Action, App, Dialog, Edit, Prompt, Screen},
    marker::Move,
    widgets::page::View,
};
use crate::{
    run::{Command, Target},
    talk::TalkAction,
};

/// Keys that belong together, with their label and their line in the help.
pub(super) struct Binding {
    pub label: &'static str,
    pub help: &'static str,
    keys: &'static [(KeyCode, Action)],
}

const fn bind(
    label: &'static str,
    help: &'static str,
    keys: &'static [(KeyCode, Action)],
) -> Binding {
    Binding { label, help, keys }
}

const fn seek(target: Target) -> Action {
    Action::Send(Command::Seek(target))
}

const fn view(key: char, view: View) -> (KeyCode, Action) {
    (Char(key), Action::Toggle(view))
}

const VIEWS: Binding = bind(
    "d s v c",
    "dashboard, steps, picture, curves; again goes back",
    &[
        view('d', View::Dashboard),
        view('s', View::Step),
        view('v', View::Picture),
        view('c', View::Curves),
    ],
);
const ZOOM: Binding = bind(
    "z",
    "zoom each panel of the dashboard in turn",
    &[(Char('z'), Action::Zoom)],
);

/// The keys of every view of a run.
const RUN_KEYS: &[Binding] = &[
    bind(
        "space",
        "play or pause",
        &[(Char(' '), Action::PlayOrPause)],
    ),
    bind(
        "→ ←",
        "one discriminant forward or back",
        &[
            (Right, Action::Send(Command::Step)),
            (Left, Action::Send(Command::Back)),
        ],
    ),
    bind(
        "+ −",
        "faster or slower",
        &[
            (Char('+'), Action::Send(Command::Faster)),
            (Char('='), Action::Send(Command::Faster)),
            (Char('-'), Action::Send(Command::Slower)),
        ],
    ),
    bind(
        "f",
        "go on at full speed",
        &[(Char('f'), Action::FullSpeed)],
    ),
    bind(
        "e p",
        "to the next split D, or the next pairing",
        &[
            (Char('e'), seek(Target::NextSplit)),
            (Char('p'), seek(Target::NextPairing)),
        ],
    ),
    bind(
        "g",
        "go to a given |D|",
        &[(Char('g'), Action::AskPosition)],
    ),
    bind(
        "Home End",
        "to the start or the end",
        &[
            (Home, seek(Target::Position(0))),
            (End, seek(Target::Position(u64::MAX))),
        ],
    ),
    bind(
        "↑ ↓",
        "select a pairing, while paused",
        &[(Up, Action::Select(-1)), (Down, Action::Select(1))],
    ),
    bind(
        "1 2",
        "go to that pairing's D₁ or D₂",
        &[
            (Char('1'), Action::VisitFirst),
            (Char('2'), Action::VisitSecond),
            (Enter, Action::VisitSecond),
        ],
    ),
    bind(
        "PgUp PgDn",
        "scroll the pairings (also k j)",
        &[
            (PageUp, Action::Page(-1)),
            (PageDown, Action::Page(1)),
            (Char('k'), Action::Scroll(-1)),
            (Char('j'), Action::Scroll(1)),
        ],
    ),
    VIEWS,
    ZOOM,
    bind(
        "r R",
        "replay slowly, or restart at this pace",
        &[
            (Char('r'), Action::Replay),
            (Char('R'), Action::Send(Command::Restart)),
        ],
    ),
    bind("n", "another prime", &[(Char('n'), Action::AskPrime)]),
    bind(
        "Esc",
        "end a jump, a zoom or a selection, or go back",
        &[(Esc, Action::Back)],
    ),
];

const STEP_KEYS: &[Binding] = &[
    bind(
        "Enter",
        "one line of Algorithm 3 forward",
        &[(Enter, Action::Move(Move::NextLine))],
    ),
    bind(
        "Backspace",
        "one line back",
        &[(Backspace, Action::Move(Move::PreviousLine))],
    ),
    bind(
        "→ ←",
        "a whole discriminant forward or back",
        &[
            (Right, Action::Move(Move::NextD)),
            (Left, Action::Move(Move::PreviousD)),
        ],
    ),
    bind(
        "e p",
        "to the next split D, or the next pairing",
        &[
            (Char('e'), Action::Move(Move::NextSplit)),
            (Char('p'), Action::Move(Move::NextPairing)),
        ],
    ),
];

const PICTURE_KEYS: &[Binding] = &[bind(
    "↑ ↓",
    "select a point",
    &[
        (Up, Action::SelectPoint(-1)),
        (Down, Action::SelectPoint(1)),
    ],
)];

const CURVE_KEYS: &[Binding] = &[
    bind(
        "→ ←",
        "one isogeny forward or back",
        &[(Right, Action::Walk(1)), (Left, Action::Walk(-1))],
    ),
    bind(
        "↑ ↓",
        "another cycle",
        &[(Up, Action::Cycle(-1)), (Down, Action::Cycle(1))],
    ),
    bind("l", "another degree ℓ", &[(Char('l'), Action::NextDegree)]),
];

/// The keys of both windows of a talk.
///
/// Clickers also send F5, Esc, Tab, Enter, b and full stops, so alone those move no scene.
const TALK_KEYS: &[Binding] = &[
    bind(
        "→ ↓ space PgDn",
        "the next line",
        &[
            (Right, Action::Talk(TalkAction::Next)),
            (Down, Action::Talk(TalkAction::Next)),
            (Char(' '), Action::Talk(TalkAction::Next)),
            (PageDown, Action::Talk(TalkAction::Next)),
        ],
    ),
    bind(
        "← ↑ PgUp",
        "the line before",
        &[
            (Left, Action::Talk(TalkAction::Previous)),
            (Up, Action::Talk(TalkAction::Previous)),
            (Backspace, Action::Talk(TalkAction::Previous)),
            (PageUp, Action::Talk(TalkAction::Previous)),
        ],
    ),
    bind("12 Enter", "to scene 12", &[(Enter, Action::EnterInTalk)]),
    bind(
        "Home End",
        "to the first or the last scene",
        &[
            (Home, Action::Talk(TalkAction::Scene(0))),
            (End, Action::Talk(TalkAction::Scene(usize::MAX))),
        ],
    ),
    bind(
        "n",
        "run a prime from the audience; Enter then keeps it",
        &[(Char('n'), Action::AskPrime)],
    ),
];

const NOTES_KEYS: &[Binding] = &[
    bind(
        "r",
        "reset the clock",
        &[(Char('r'), Action::Talk(TalkAction::ResetClock))],
    ),
    bind(
        "j k",
        "scroll the notes",
        &[
            (Char('j'), Action::Scroll(1)),
            (Char('k'), Action::Scroll(-1)),
        ],
    ),
];

const WATCH_KEYS: &[Binding] = &[ZOOM, bind("Esc", "end a zoom", &[(Esc, Action::Back)])];

const START_KEYS: &[Binding] = &[
    bind("Enter", "run the prime that is typed or selected", &[]),
    bind("↑ ↓", "select an example", &[]),
];

const ALWAYS: &[Binding] = &[
    bind(
        "t",
        "dark or light theme",
        &[(Char('t'), Action::SwitchTheme)],
    ),
    bind("?", "this help", &[(Char('?'), Action::Help)]),
    bind("q", "quit", &[(Char('q'), Action::Quit)]),
];

/// The keys of what is on screen, dialogs aside. A view's own keys take the place of general ones
/// with the same label.
pub(super) fn bindings(app: &App) -> Vec<&'static Binding> {
    let (own, general) = match app.screen.view() {
        None => (START_KEYS, &[][..]),
        Some(View::Watch) => (WATCH_KEYS, &[][..]),
        Some(View::Talk) => (TALK_KEYS, &[VIEWS][..]),
        Some(View::Notes) => (TALK_KEYS, NOTES_KEYS),
        Some(View::Dashboard) => (&[][..], RUN_KEYS),
        Some(View::Step) => (STEP_KEYS, RUN_KEYS),
        Some(View::Picture) => (PICTURE_KEYS, RUN_KEYS),
        Some(View::Curves) => (CURVE_KEYS, RUN_KEYS),
    };
    let general = general
        .iter()
        .filter(|binding| own.iter().all(|other| other.label != binding.label));
    own.iter().chain(general).chain(ALWAYS).collect()
}

pub(super) fn press(app: &mut App, key: KeyEvent) {
    let held = key.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT);
    // Windows reports AltGr, which types ^, { and [ on many keyboards, as both.
    let is_alt_gr = held == KeyModifiers::CONTROL | KeyModifiers::ALT
        && matches!(key.code, Char(c) if !c.is_ascii_alphanumeric());
    let is_plain = held.is_empty() || is_alt_gr;
    let action = match key.code {
        Char('u') if key.modifiers == KeyModifiers::CONTROL => Some(Action::Edit(Edit::Clear)),
        Char('h') if key.modifiers == KeyModifiers::CONTROL => action(app, Backspace),
        Char(c) if is_plain => action_of_character(app, c),
        code if is_plain => action(app, code),
        _ => None,
    };
    if let Some(action) = action {
        app.act(action);
    }
}

fn action_of_character(app: &App, c: char) -> Option<Action> {
    // A capital acts as its small letter unless it has a meaning of its own, or a prompt takes it.
    let known = action(app, Char(c)).or_else(|| action(app, Char(c.to_ascii_lowercase())));
    match known {
        Some(_) => known,
        None if !c.is_ascii() => Some(Action::Hint(
            "Keys are Latin letters: switch the layout. Ctrl-C quits.",
        )),
        // Clickers send letters too, and those must not put a hint on the projector.
        None if app.view() == View::Talk => None,
        None => Some(Action::Hint("That key does nothing here.  ? help  q quit")),
    }
}

fn action(app: &App, code: KeyCode) -> Option<Action> {
    match (&app.screen, code) {
        (Screen::View(View::Talk | View::Notes), Char(digit @ '0'..='9')) => {
            Some(Action::Digit(digit))
        }
        (Screen::View(View::Talk | View::Notes), _) => bound(app, code),
        // Whatever a stray key has opened, the clicker leads back to the talk.
        (_, PageUp | PageDown) if app.has_clicker() => Some(Action::ReturnToTalk),
        (Screen::View(_) | Screen::Zoomed { .. }, _) => bound(app, code),
        (Screen::Help { .. }, _) => Some(in_help(code)),
        (Screen::Dialog { dialog, .. }, _) => in_dialog(dialog, app.view(), code),
        // No number holds q or ?, and none begins with t, so on the start screen they keep their
        // meaning.
        (Screen::Start(_), Char('q' | 'Q' | '?')) => bound(app, code),
        (Screen::Start(prompt), Char('t' | 'T')) if prompt.is_empty() => bound(app, code),
        (Screen::Start(_), _) => at_prompt(code),
    }
}

fn bound(app: &App, code: KeyCode) -> Option<Action> {
    let mut keys = bindings(app).into_iter().flat_map(|binding| binding.keys);
    keys.find(|(key, _)| *key == code)
        .map(|&(_, action)| action)
}

fn in_help(code: KeyCode) -> Action {
    match code {
        Up | Char('k' | 'K') => Action::Scroll(-1),
        Down | Char('j' | 'J') => Action::Scroll(1),
        PageUp => Action::Page(-1),
        PageDown => Action::Page(1),
        _ => Action::Back,
    }
}

fn in_dialog(dialog: &Dialog, view: View, code: KeyCode) -> Option<Action> {
    let is_stray = |prompt: &Prompt| matches!(view, View::Talk | View::Notes) && prompt.is_empty();
    match (dialog, code) {
        (Dialog::Quit, Char('y' | 'Y')) => Some(Action::Confirm),
        (Dialog::Quit, _) => Some(Action::Back),
        (Dialog::Resume, Enter | Char('y' | ' ')) => Some(Action::Confirm),
        (Dialog::Resume, Char('r' | 'n')) => Some(Action::Decline),
        (Dialog::Resume, Char('q')) => Some(Action::Quit),
        (Dialog::Resume, Esc) => Some(Action::Back),
        (Dialog::Resume, _) => None,
        (Dialog::Prime(prompt), Left | Right | Up | Down | Char(' ')) if is_stray(prompt) => {
            Some(Action::Back)
        }
        (Dialog::Prime(_) | Dialog::Position(_), _) => at_prompt(code),
    }
}

fn at_prompt(code: KeyCode) -> Option<Action> {
    match code {
        Esc => Some(Action::Back),
        Enter => Some(Action::Confirm),
        _ => edit(code).map(Action::Edit),
    }
}

fn edit(code: KeyCode) -> Option<Edit> {
    Some(match code {
        Char(c) => Edit::Insert(c),
        Backspace => Edit::Backspace,
        KeyCode::Delete => Edit::Delete,
        Left => Edit::Move(-1),
        Right => Edit::Move(1),
        Home => Edit::Move(isize::MIN),
        End => Edit::Move(isize::MAX),
        Up | KeyCode::BackTab => Edit::Choose(-1),
        Down | KeyCode::Tab => Edit::Choose(1),
        _ => return None,
    })
}
