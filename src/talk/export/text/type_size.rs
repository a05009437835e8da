//! LaTeX's sizes of type, which the web page uses too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::talk) enum TypeSize {
    Tiny,
    Script,
    Footnote,
    Small,
    Normal,
    Large,
    Title,
    Huge,
}

impl TypeSize {
    /// LaTeX's command without its backslash, which is also the class in the style sheet.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tiny => "tiny",
            Self::Script => "scriptsize",
            Self::Footnote => "footnotesize",
            Self::Small => "small",
            Self::Normal => "normalsize",
            Self::Large => "large",
            Self::Title => "Large",
            Self::Huge => "Huge",
        }
    }

    /// The size in points, as Beamer has it.
    pub fn em(self) -> f64 {
        match self {
            Self::Tiny => 6.0,
            Self::Script => 8.0,
            Self::Footnote => 9.0,
            Self::Small => 10.0,
            Self::Normal => 10.95,
            Self::Large => 12.0,
            Self::Title => 14.4,
            Self::Huge => 24.88,
        }
    }

    /// The distance from one baseline to the next.
    pub fn leading(self) -> f64 {
        1.25 * self.em()
    }

    /// TeX's small fonts are wider than a large one scaled down, by at most this factor.
    pub fn widening(self) -> f64 {
        match self {
            Self::Tiny => 1.25,
            Self::Script => 1.09,
            Self::Footnote => 1.05,
            _ => 1.02,
        }
    }

    /// The size of a displayed equation among text of this size.
    pub fn displayed(self) -> Self {
        match self {
            Self::Tiny => Self::Script,
            Self::Script | Self::Footnote => Self::Normal,
            Self::Small | Self::Normal => Self::Large,
            Self::Large | Self::Title => Self::Title,
            Self::Huge => Self::Huge,
        }
    }
}
