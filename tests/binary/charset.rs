//! Tests of the choice between Unicode and ASCII on screen.

use vt100::Color::{Default, Idx};

use crate::pty::Pty;

/// Whether the step view is written in ASCII with no locale variable set but these.
fn is_ascii_with(variables: &[(&str, &str)]) -> bool {
    let unset = [("LC_ALL", ""), ("LC_CTYPE", ""), ("LANG", "")];
    let mut pty = Pty::start_with(&["step", "607"], &[&unset, variables].concat());
    pty.expect("Algorithm 3").press("q").finish();
    pty.written.is_ascii()
}

#[test]
fn the_c_locale_is_ascii_and_no_locale_is_utf_8() {
    assert!(is_ascii_with(&[("LC_ALL", "C"), ("LANG", "C.UTF-8")]));
    assert!(!is_ascii_with(&[]));
}

#[test]
fn a_locale_that_is_not_installed_is_utf_8_unless_its_name_says_otherwise() {
    assert!(is_ascii_with(&[("LANG", "xx_XX.ISO-8859-1")]));
    assert!(!is_ascii_with(&[("LANG", "xx_XX.utf8")]));
    assert!(!is_ascii_with(&[("LANG", "xx_XX")]));
}

#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[ignore = "needs the sources of the locales"]
fn an_installed_locale_with_no_suffix_is_asked_for_its_character_set() {
    let folder = crate::Folder::new();
    for (name, charset, is_ascii) in [("en_IN", "UTF-8", false), ("en_US", "ISO-8859-1", true)] {
        let arguments = ["-i", name, "-f", charset, &folder.path(name)];
        assert!(
            std::process::Command::new("localedef")
                .args(arguments)
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(
            is_ascii_with(&[("LANG", name), ("LOCPATH", &folder.path(""))]),
            is_ascii,
            "{name}"
        );
    }
}

#[test]
fn the_linux_console_gets_ascii_and_only_the_sixteen_colours_that_it_has() {
    for theme in ["auto", "dark", "light"] {
        let mut pty = Pty::start_with(&["10007", "--theme", theme], &[("TERM", "linux")]);
        pty.expect("h(-p) = 77").expect("q quit");
        let cells = pty
            .cells()
            .filter(|cell| !cell.contents().trim().is_empty());
        for (ink, paper) in cells.map(|cell| (cell.fgcolor(), cell.bgcolor())) {
            assert!(
                matches!((ink, paper), (Default | Idx(0..16), Default | Idx(0..8))),
                "{ink:?} on {paper:?}"
            );
            assert!(ink != paper || ink == Default, "{theme}: {ink:?} on itself");
        }
        pty.press("q").finish();
        assert!(pty.written.is_ascii());
    }
}

#[test]
fn both_helps_offer_ascii_for_signs_that_are_drawn_wide() {
    let words = |text: String| Vec::from_iter(text.split_whitespace()).join(" ");
    assert!(words(crate::run(&["--help"]).output()).contains("two cells wide"));
    Pty::start(&["step", "607"])
        .expect("Algorithm 3")
        .press("?")
        .expect("--ascii");
}
