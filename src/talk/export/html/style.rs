//! The style sheet: `assets/export/style.css`, after the fonts and the colours.

use base64::{Engine, prelude::BASE64_STANDARD};

use crate::{
    figure::text::Background,
    talk::export::{
        palette::{COLOURS, Colour},
        text::fonts::Font,
    },
};

const RULES: &str = include_str!("../../../../assets/export/style.css");

pub(super) fn sheet(background: Background) -> String {
    let mut css = String::from(
        "/* The notice of these fonts is in the dialog near the end of this file. */\n",
    );
    for (font, family, weight) in [
        (Font::Sans, "Slide Sans", 400),
        (Font::Bold, "Slide Sans", 700),
        (Font::Math, "Slide Math", 400),
    ] {
        let data = BASE64_STANDARD.encode(font.file());
        css += &format!(
            "@font-face {{ font-family: \"{family}\"; font-weight: {weight}; src: url(data:font/otf;base64,{data}); }}\n"
        );
    }
    // Paper is white, so the dark colours are only for screens.
    css += &format!("{}\n", colours(|colour| colour.light));
    let dark = colours(|colour| colour.dark);
    match background {
        Background::Light => {}
        Background::Dark => css += &format!("@media screen {{ {dark} }}\n"),
        Background::Auto => {
            css += &format!("@media screen and (prefers-color-scheme: dark) {{ {dark} }}\n")
        }
    }
    css + RULES
}

fn colours(value: fn(&Colour) -> &'static str) -> String {
    let variables: String = COLOURS
        .iter()
        .map(|colour| format!("--{}: #{}; ", colour.name, value(colour)))
        .collect();
    format!("html {{ {variables}}}")
}
