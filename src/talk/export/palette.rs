//! The colours of both back ends.

use crate::figure::text::Tone;

pub(super) struct Colour {
    pub name: &'static str,
    /// Its value on a light background, in hexadecimal. `dark` is that on a dark one.
    pub light: &'static str,
    pub dark: &'static str,
}

/// The background, and then those that the tones have.
pub(super) const COLOURS: [Colour; 6] = [
    Colour {
        name: "paper",
        light: "FFFFFF",
        dark: "121212",
    },
    Colour {
        name: "ink",
        light: "000000",
        dark: "E4E4E4",
    },
    Colour {
        name: "faint",
        light: "626262",
        dark: "9E9E9E",
    },
    Colour {
        name: "guide",
        light: "A8A8A8",
        dark: "6C6C6C",
    },
    Colour {
        name: "root",
        light: "005FAF",
        dark: "5FAFFF",
    },
    Colour {
        name: "twice",
        light: "B85400",
        dark: "FFAF00",
    },
];

/// The name of the colour for `tone`, in the style sheet and in the preamble.
pub(super) fn colour(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "ink",
        Tone::Faint => "faint",
        Tone::Guide => "guide",
        Tone::Root => "root",
        Tone::Repeat => "twice",
    }
}
