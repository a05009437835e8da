//! The screens. They draw from state and do no mathematics.
//!
//! `keys` turns a key into an action, `app` carries it out, and `draw` hands the result to the
//! folder of the screen in front. `terminal` is the only part that touches the terminal.

mod app;
mod curves;
mod dashboard;
mod draw;
mod keys;
mod live_run;
mod marker;
mod notes;
mod picture;
mod redraw;
mod slides;
mod steps;
mod terminal;
mod watch;
mod widgets;
mod window_title;

use std::{
    path::Path,
    time::{Duration, Instant},
};

use crossbeam_channel::Select;
use crossterm::event::{Event, KeyCode, KeyModifiers};

use self::{app::App, terminal::Terminal, window_title::Urgency};
pub(crate) use self::{
    app::{Ending, ExitReport, Settings},
    slides::Opening,
    steps::transcript,
    widgets::{Charset, Colours, Theme, page::View},
};
use crate::{
    arith::Prime,
    run::fault_point,
    system::{
        self, Signal,
        interrupts::{Interrupt, Listener},
    },
};

/// Events are drawn at most this often; keys are drawn at once.
const FRAME_INTERVAL: Duration = Duration::from_millis(33);

/// How soon a frame that had to wait for the previous one is tried again. It may be the answer to a
/// key.
const RETRY_INTERVAL: Duration = Duration::from_millis(4);

/// A shell gives no sign when it brings a running job to the foreground, so one in the background
/// looks this often.
const BACKGROUND_INTERVAL: Duration = Duration::from_millis(100);

/// Shows the screens until the user leaves. The terminal is restored and the run saved before this
/// returns.
pub(crate) fn run(
    settings: Settings,
    theme: Theme,
    prime: Option<Prime>,
    checkpoint: Option<&Path>,
) -> ExitReport {
    let listener = Listener::new();
    let mut app = App::new(settings, theme, prime, checkpoint);
    let mut terminal = None;
    if app.ending.is_none() {
        let opened = system::take_job_control().and_then(|()| Terminal::open());
        let outcome = opened.and_then(|opened| show(&mut app, terminal.insert(opened), &listener));
        if let Err(error) = outcome {
            // A hangup also sends SIGCONT, so the first sign of one may be a failure to take the
            // screen back.
            let failure = || Ending::Failed(format!("cannot use the terminal: {error}"));
            app.ending = Some(if terminal.as_ref().is_some_and(Terminal::is_gone) {
                Ending::Signal(system::HANGUP)
            } else {
                failure()
            });
        }
    }
    // The screen is given back before the run is saved. Only dropping `terminal` waits for that to
    // be written, and it may hang.
    if let Some(terminal) = &mut terminal {
        terminal.leave();
    }
    app.close()
}

fn show(app: &mut App, terminal: &mut Terminal, listener: &Listener) -> std::io::Result<()> {
    // When the next frame is due, if anything has changed since the last.
    let mut frame_due = Some(Instant::now());
    let mut last_frame = Instant::now();
    while app.ending.is_none() {
        if frame_due.is_some_and(|due| due <= Instant::now()) && terminal.can_draw() {
            fault_point("draw");
            terminal.draw(|buffer| draw::render(app, buffer))?;
            let is_moving = app.live().is_some_and(|live| live.run.progress.is_moving());
            let urgency = if is_moving {
                Urgency::Passing
            } else {
                Urgency::Lasting
            };
            terminal.set_title(draw::title(app), urgency)?;
            if std::mem::take(&mut app.is_bell_due) {
                terminal.ring_bell()?;
            }
            frame_due = None;
            last_frame = Instant::now();
        }
        wait(app, terminal, listener, frame_due);

        if app.take_updates() {
            frame_due.get_or_insert(last_frame + FRAME_INTERVAL);
        }
        if let Ok(interrupt) = listener.receiver().try_recv() {
            match interrupt {
                Interrupt::Signal(Signal::End(signal)) => app.ending = Some(Ending::Signal(signal)),
                Interrupt::Panic => app.ending = Some(Ending::Failed("a thread died".into())),
                Interrupt::Signal(Signal::Suspend) => terminal.suspend()?,
                Interrupt::Signal(Signal::Continue) => terminal.enter()?,
                Interrupt::Signal(Signal::Resize) => terminal.forget_screen(),
            }
            frame_due = Some(Instant::now());
        }
        if !terminal.is_entered() && app.ending.is_none() {
            terminal.enter()?;
            frame_due = Some(Instant::now());
        }
        if let Ok(event) = terminal.input().try_recv() {
            match event {
                Event::Key(key) if key.is_release() => {}
                Event::Key(key) => {
                    let is_control = key.modifiers - KeyModifiers::SHIFT == KeyModifiers::CONTROL;
                    match key.code {
                        KeyCode::Char('c') if is_control => app.ending = Some(Ending::CtrlC),
                        KeyCode::Char('z') if is_control => system::suspend_job()?,
                        KeyCode::Char('l') if is_control => terminal.forget_screen(),
                        _ => keys::press(app, key),
                    }
                }
                Event::Paste(text) => app.paste(&text),
                Event::Resize(..) => terminal.forget_screen(),
                _ => {}
            }
            // A held key must not queue up a frame for each repeat.
            frame_due = Some(if terminal.input().is_empty() {
                Instant::now()
            } else {
                last_frame + FRAME_INTERVAL
            });
        }
    }
    Ok(())
}

/// Sleeps until something happens or a frame is due. With nothing to do, it uses no processor.
fn wait(app: &App, terminal: &Terminal, listener: &Listener, frame_due: Option<Instant>) {
    let mut select = Select::new();
    select.recv(terminal.input());
    select.recv(listener.receiver());
    app.listen_for_updates(&mut select);
    // The caller looks at every channel afterwards, so it does not matter which one is ready.
    let _ = match frame_due {
        _ if !terminal.is_entered() => select.ready_timeout(BACKGROUND_INTERVAL),
        Some(due) if terminal.can_draw() => select.ready_deadline(due),
        Some(_) => select.ready_timeout(RETRY_INTERVAL),
        None => Ok(select.ready()),
    };
}

#[cfg(test)]
mod tests;
