//! Snapshots of how the screens look. Other tests hold the numbers on them to the reference values.

use insta::assert_snapshot;

use super::{Charset, Harness, View};
use crate::ui::dashboard::Zoom;

#[test]
fn start_screen() {
    let mut ui = Harness::new(View::Dashboard, None);
    assert_snapshot!("start", ui.screen(80, 24));
    assert_snapshot!("start_composite", ui.press("561 Enter").screen(80, 24));
}

#[test]
fn dashboard() {
    let mut ui = Harness::at("10^12+547", 1_000_000);
    assert_snapshot!("dashboard_before_zone", ui.press("d").screen(80, 24));
    assert_snapshot!(
        "dashboard_large",
        ui.press("g 2200000 Enter Down Down").screen(160, 45)
    );
    assert_snapshot!("dashboard_result", ui.press("End").screen(80, 24));
    assert_snapshot!("dashboard_small", ui.screen(60, 18));
    assert_snapshot!("dashboard_zoom", ui.zoom_to(Zoom::Genus).screen(80, 24));
    assert_snapshot!("picture_sample", ui.press("v").screen(80, 24));
    assert_snapshot!("help", ui.press("?").screen(140, 30));
}

#[test]
fn step_view() {
    for (name, position) in [
        ("start", 0),
        ("skipped", 20),
        ("inert", 36),
        ("split", 32),
        ("pairings", 56),
    ] {
        assert_snapshot!(
            format!("step_{name}"),
            Harness::at("607", position).screen(80, 24)
        );
    }
    assert_snapshot!(
        "step_large_prime",
        Harness::at("10^12+547", 2_200_000)
            .press("p")
            .screen(80, 24)
    );
    let mut ui = Harness::at("607", 52);
    assert_snapshot!("step_wide", ui.screen(160, 45));
    assert_snapshot!("step_solving", ui.press("BSpace BSpace").screen(80, 24));
    ui.press("End").app.theme.charset = Charset::Ascii;
    assert_snapshot!("step_ascii", ui.screen(80, 24));
}

#[test]
fn picture_and_curves() {
    let mut ui = Harness::at("607", 56);
    assert_snapshot!("picture_domain", ui.press("v Up").screen(80, 24));
    assert_snapshot!(
        "curves_home",
        ui.press("c").press(&"Right ".repeat(13)).screen(80, 24)
    );
}

#[test]
fn every_scene_of_the_talk() {
    let mut ui = Harness::new(View::Talk, None);
    for scene in ui.scenes() {
        // The second row shows the place in the talk. It has its own test, so that a new scene
        // changes no other's snapshot.
        let screen = ui.scene(&scene.name).screen(80, 24);
        let mut rows: Vec<&str> = screen.split('\n').collect();
        rows[1] = "";
        assert_snapshot!(format!("talk_{}", scene.name), rows.join("\n"));
    }
    assert_snapshot!("talk_help", ui.scene("plan").press("?").screen(80, 30));
}
