//! Which screen is in front, and so takes the keys: a view, a zoomed panel, a dialog or the help.

use std::cell::Cell;

use super::Prompt;
use crate::ui::{dashboard::Zoom, widgets::page::View};

/// A question in front of a view.
pub(in crate::ui) enum Dialog {
    Prime(Prompt),
    Position(Prompt),
    Resume,
    Quit,
}

/// What is in front. The keys, Esc and the drawing each match on this, so they cannot disagree
/// about it.
pub(in crate::ui) enum Screen {
    /// The prompt for the first prime.
    Start(Prompt),
    View(View),
    Zoomed {
        view: View,
        panel: Zoom,
    },
    Dialog {
        dialog: Dialog,
        behind: Box<Screen>,
    },
    Help {
        /// The first row shown. Drawing limits it to what there is to see.
        scroll: Cell<u16>,
        behind: Box<Screen>,
    },
}

impl Screen {
    /// The view, even if something is in front of it. The start screen has none.
    pub fn view(&self) -> Option<View> {
        match self {
            Self::Start(_) => None,
            Self::View(view) | Self::Zoomed { view, .. } => Some(*view),
            Self::Dialog { behind, .. } | Self::Help { behind, .. } => behind.view(),
        }
    }

    /// The zoomed panel, even if something is in front of it.
    pub fn zoom(&self) -> Option<Zoom> {
        match self {
            Self::Start(_) | Self::View(_) => None,
            Self::Zoomed { panel, .. } => Some(*panel),
            Self::Dialog { behind, .. } | Self::Help { behind, .. } => behind.zoom(),
        }
    }

    /// The prompt that takes what is typed.
    pub(super) fn prompt(&mut self) -> Option<&mut Prompt> {
        match self {
            Self::Start(prompt) => Some(prompt),
            Self::Dialog {
                dialog: Dialog::Prime(prompt) | Dialog::Position(prompt),
                ..
            } => Some(prompt),
            _ => None,
        }
    }

    pub(super) fn ask(&mut self, dialog: Dialog) {
        *self = Self::Dialog {
            dialog,
            behind: Box::new(self.take()),
        };
    }

    pub(super) fn open_help(&mut self) {
        *self = Self::Help {
            scroll: Cell::new(0),
            behind: Box::new(self.take()),
        };
    }

    /// Closes the help, the dialog or the zoom, whichever is in front.
    pub(super) fn close(&mut self) {
        *self = match self.take() {
            Self::Dialog { behind, .. } | Self::Help { behind, .. } => *behind,
            Self::Zoomed { view, .. } => Self::View(view),
            bare @ (Self::Start(_) | Self::View(_)) => bare,
        };
    }

    fn take(&mut self) -> Self {
        std::mem::replace(self, Self::Start(Prompt::default()))
    }
}
