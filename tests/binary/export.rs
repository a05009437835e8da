//! Tests of `classwatch talk --export`: what the files hold, and that nothing is lost in writing
//! them.
//!
//! `tests/slides` compiles the Beamer file and clicks through the web page. Tests of files use
//! p = 2, whose talk is short.

use std::fs;

use crate::{Folder, run, scenes};

const CAPTIONS: &str = "[question]\nA title\nA line\n";

/// The file that a successful and silent export with these options writes.
fn exported(name: &str, options: &[&str]) -> String {
    let folder = Folder::new();
    let path = folder.path(name);
    let finished = run(&[&["talk", "--export", &path], options].concat());
    assert_eq!(
        (finished.status, finished.stdout + &finished.stderr),
        (0, String::new())
    );
    fs::read_to_string(path).unwrap()
}

/// The first stretch of `text` from `start` up to `end`.
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let rest = &text[text.find(start).unwrap()..];
    &rest[..rest.find(end).unwrap()]
}

fn names_in(folder: &Folder) -> Vec<String> {
    let entries = fs::read_dir(folder.path("")).unwrap();
    let mut names: Vec<String> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn the_page_has_every_scene_with_whole_numbers_and_one_time() {
    let page = exported("talk.html", &[]);
    assert_eq!(page.matches("<section ").count(), scenes().len());
    let names: Vec<&str> = page
        .split(r#" data-name=""#)
        .skip(1)
        .map(|rest| rest.split('"').next().unwrap())
        .collect();
    assert_eq!(names, scenes());
    // Only the fonts' notice names an address, and nothing is fetched from it.
    let notice = between(&page, "<pre>", "</pre>");
    for words in [
        "Jackowski",
        "changed versions",
        "do not support",
        "GUST Font License",
    ] {
        assert!(notice.contains(words), "{words}");
    }
    let rest = page.replace(notice, "");
    assert!(!rest.contains("://") && !rest.contains(" src=") && !rest.contains("@import"));
    assert_eq!(
        page.matches("<svg").count(),
        page.matches(r#"<svg role="img" aria-label=""#).count()
    );
    assert!(between(&page, r#"data-name="polynomial""#, "</section>").contains("<mn>191025</mn>"));
    assert!(between(&page, r#"data-name="repeats""#, "</section>").contains(">−52</tspan>"));

    let finale = between(&page, r#"data-name="finale""#, "</section>");
    assert!(between(finale, "<svg", "</svg>").contains(">670,135</tspan>"));
    assert_eq!(
        finale.matches("\u{a0}ms").count() + finale.matches("\u{a0}s<").count(),
        1
    );
}

#[test]
fn beamer_has_mathematics_overlays_and_notes() {
    let tex = exported("talk.TEX", &["--theme", "dark"]);
    assert!(tex.starts_with("% !TEX program = pdflatex\n") && tex.is_ascii());
    assert!(tex.contains(r"\definecolor{paper}{HTML}{121212}"));
    assert_eq!(
        [r"\begin{frame}", r"  \note{"].map(|text| tex.matches(text).count()),
        [scenes().len(); 2]
    );
    let split = between(&tex, "[label=split]", r"\end{frame}");
    for expected in [
        r"$\legendre{-52}{607} = -1$",
        r"$H_{-52} \equiv X^2 + 287X + 311$",
        r"\item<3-> ",
    ] {
        assert!(split.contains(expected), "{expected} in {split}");
    }
    let picture = between(
        between(&tex, "[label=repeats]", r"\end{frame}"),
        r"\visible<2->",
        r"\end{tikzpicture}",
    );
    assert_eq!(
        [r"\node[in disc=root]", r"\node[in gem=twice]"].map(|node| picture.matches(node).count()),
        [10, 3]
    );
}

#[test]
fn captions_stay_text() {
    let folder = Folder::new();
    let captions = folder.write(
        "words.txt",
        "[title]\n</title><i>%FONTS\n<script>x & \"y\"</script> \\end{Frame} $_\n",
    );
    let page = exported("talk.html", &["2", "--captions", &captions]);
    assert_eq!(
        ["<script>", "</script>", "</title>", "<i>"].map(|text| page.matches(text).count()),
        [1, 1, 1, 0]
    );
    assert!(page.contains("&lt;script&gt;x &amp; &quot;y&quot;&lt;/script&gt;"));
    let tex = exported("talk.tex", &["2", "--captions", &captions]);
    assert!(
        tex.contains(r"\%FONTS}")
            && tex.contains(r"\textbackslash{}end\{Frame\}")
            && tex.contains(r"\$\_")
    );
}

#[test]
fn captions_that_need_another_engine_or_crowd_out_a_figure_are_remarked_on() {
    let folder = Folder::new();
    let wide = "Ж".repeat(200);
    let path = folder.path("talk.tex");
    let title = "W".repeat(56);
    let captions = folder.write(
        "words.txt",
        format!("[question]\n{title}\n! {}\n{wide}\n", "W".repeat(200)),
    );
    let finished = run(&["talk", "2", "--captions", &captions, "--export", &path]);
    assert_eq!(finished.status, 0);
    for remark in [
        "compile it with lualatex",
        "Noto Sans",
        "the figure of the scene 'question'",
    ] {
        assert!(finished.stderr.contains(remark), "{finished:?}");
    }
    assert!(
        fs::read_to_string(path)
            .unwrap()
            .starts_with("% !TEX program = lualatex\n")
    );
}

#[test]
fn the_captions_are_never_written_over() {
    let folder = Folder::new();
    let captions = folder.write("c.html", CAPTIONS);
    fs::hard_link(&captions, folder.path("hard.html")).unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink("c.html", folder.path("soft.tex")).unwrap();
    for name in &names_in(&folder) {
        let name = &folder.path(&format!("./{name}"));
        run(&["talk", "2", "--captions", &captions, "--export", name])
            .fails(2, "is the file of captions");
        run(&["talk", "2", "--captions", name, "--export", &captions])
            .fails(2, "is the file of captions");
    }
    let mut from_stdin = std::process::Command::new(crate::BINARY);
    from_stdin
        .args(["talk", "2", "--captions", "-", "--export", &captions])
        .stdin(fs::File::open(&captions).unwrap());
    assert_eq!(from_stdin.output().unwrap().status.code(), Some(2));
    assert_eq!(fs::read_to_string(captions).unwrap(), CAPTIONS);
}

#[test]
fn only_a_file_that_is_not_an_unedited_export_is_backed_up() {
    for ending in ["tex", "html"] {
        let folder = Folder::new();
        let name = |stem: &str| format!("{stem}.{ending}");
        let path = folder.write(&name("talk"), "my own slides");
        let export = || {
            let finished = run(&["talk", "2", "--export", &path]);
            assert_eq!(finished.status, 0);
            finished.stderr
        };
        assert!(export().contains(&name("talk.backup-1")));
        assert_eq!(export(), "");
        let edited = fs::read_to_string(&path).unwrap().replace("Why", "How");
        fs::write(&path, &edited).unwrap();
        assert!(export().contains(&name("talk.backup-2")));

        assert_eq!(
            names_in(&folder),
            ["talk.backup-1", "talk.backup-2", "talk"].map(name)
        );
        let backup = |stem: &str| fs::read_to_string(folder.path(&name(stem))).unwrap();
        assert_eq!(
            [backup("talk.backup-1"), backup("talk.backup-2")],
            ["my own slides", &edited]
        );
    }
}

#[test]
fn a_place_that_cannot_be_written_is_refused_before_the_count() {
    let folder = Folder::new();
    fs::create_dir(folder.path("folder.html")).unwrap();
    let locked = folder.write("locked.tex", "mine");
    let writable = fs::metadata(&locked).unwrap().permissions();
    let mut read_only = writable.clone();
    read_only.set_readonly(true);
    fs::set_permissions(&locked, read_only).unwrap();
    for (name, cause) in [
        ("missing/talk.tex", "cannot write"),
        ("folder.html", "a folder"),
        ("locked.tex", "read-only"),
    ] {
        run(&["talk", crate::ENDLESS, "--export", &folder.path(name)]).fails(1, cause);
    }
    fs::set_permissions(&locked, writable).unwrap();
}

#[cfg(unix)]
mod unix {
    use std::{
        os::unix::fs::{PermissionsExt, symlink},
        process::Command,
    };

    use super::*;
    use crate::{
        BINARY, ENDLESS, Job,
        pty::{CTRL_C, Pty},
    };

    #[test]
    fn a_long_export_shows_progress_and_leaves_nothing_when_interrupted() {
        let folder = Folder::new();
        let mut pty = Pty::start(&["talk", ENDLESS, "--export", &folder.path("talk.tex")]);
        assert_eq!(pty.expect("% counting").press(CTRL_C).finish(), 130);
        assert!(names_in(&folder).is_empty());
    }

    #[test]
    fn a_failed_write_leaves_the_previous_export() {
        let folder = Folder::new();
        let path = folder.path("talk.html");
        run(&["talk", "2", "--export", &path]).output();
        let before = fs::read(&path).unwrap();
        // With its signal ignored, a limit on the size of files fails a write as a full disk does.
        let script = r#"trap '' XFSZ; ulimit -f 16; exec "$0" talk 3 --export "$1""#;
        Job::start(Command::new("sh").args(["-c", script, BINARY, &path]))
            .finish()
            .fails(1, "cannot write");
        assert!(fs::read(&path).unwrap() == before);
        assert_eq!(names_in(&folder), ["talk.html"]);
    }

    #[test]
    fn a_link_stays_a_link_and_a_private_file_stays_private() {
        let folder = Folder::new();
        let link = folder.path("link.tex");
        let target = folder.path("target.tex");
        symlink("target.tex", &link).unwrap();
        run(&["talk", "2", "--export", &link]).output();
        fs::set_permissions(&target, fs::Permissions::from_mode(0o600)).unwrap();
        run(&["talk", "3", "--export", &link]).output();
        assert!(fs::symlink_metadata(link).unwrap().is_symlink());
        assert!(fs::read_to_string(&target).unwrap().contains("$p = 3$"));
        assert_eq!(
            fs::metadata(target).unwrap().permissions().mode() & 0o777,
            0o600
        );
    }
}
