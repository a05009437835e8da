//! How the screens look. The numbers on them are held to the reference values by other tests.

use insta::assert_snapshot;

use super::{Bench, Charset, Mode};

#[test]
fn start_screen() {
    let mut bench = Bench::new(Mode::Dashboard, None);
    assert_snapshot!("start", bench.screen(80, 24));
    assert_snapshot!("start_composite", bench.press("561⏎").screen(80, 24));
}

#[test]
fn dashboard() {
    let mut bench = Bench::at("10^12+547", 1_000_000);
    assert_snapshot!("dashboard_before_zone", bench.press("d").screen(80, 24));
    assert_snapshot!("dashboard_large", bench.press("g2200000⏎↓↓").screen(160, 45));
    assert_snapshot!("dashboard_result", bench.press("⇲").screen(80, 24));
    assert_snapshot!("dashboard_zoom", bench.press("zz").screen(80, 24));
    assert_snapshot!("picture_sample", bench.press("v").screen(80, 24));
    assert_snapshot!("help", bench.press("?").screen(140, 30));
}

#[test]
fn step_view() {
    for (name, position) in [("start", 0), ("skipped", 20), ("inert", 36), ("split", 32), ("pairings", 56)] {
        assert_snapshot!(format!("step_{name}"), Bench::at("607", position).screen(80, 24));
    }
    assert_snapshot!("step_large_prime", Bench::at("10^12+547", 2_200_000).press("p").screen(80, 24));
    let mut bench = Bench::at("607", 56);
    bench.app.theme.charset = Charset::Ascii;
    assert_snapshot!("step_ascii", bench.screen(80, 24));
}

#[test]
fn picture_and_curves() {
    let mut bench = Bench::at("607", 56);
    assert_snapshot!("picture_domain", bench.press("v↑").screen(80, 24));
    assert_snapshot!("curves_home", bench.press("c").press(&"→".repeat(13)).screen(80, 24));
}

#[test]
fn every_scene_of_the_talk() {
    let mut bench = Bench::new(Mode::Talk, None);
    for scene in bench.talk().scenes {
        assert_snapshot!(format!("talk_{}", scene.name), bench.scene(scene.name).screen(80, 24));
    }
    assert_snapshot!("talk_help", bench.scene("plan").press("?").screen(80, 30));
}
