//! The dialog that the page number opens: the scenes by part, the help, and the fonts' notice.

use super::text::{escaped, flowing};
use crate::talk::export::{PagedScene, text::with_light_formulas};

const HELP: &str = include_str!("../../../../assets/export/help.html");
/// The licence asks that this goes wherever the fonts do.
const FONT_NOTICE: &str = include_str!("../../../../assets/fonts/LICENSE");

pub(super) fn dialog(scenes: &[PagedScene]) -> String {
    let mut parts = String::new();
    let mut number = 1;
    for part in scenes.chunk_by(|a, b| a.part == b.part) {
        let name = part[0].part.to_string();
        parts += "<div>";
        if !name.is_empty() {
            parts += &format!("<h3>{name}</h3>");
        }
        parts += &format!("<ol start=\"{number}\">\n");
        for scene in part {
            let title = with_light_formulas(&scene.recorded.slide.title);
            let link = flowing("a", &format!(r##" href="#{number}""##), &title);
            parts += &format!("<li>{link}</li>\n");
            number += 1;
        }
        parts += "</ol></div>\n";
    }
    let notice = escaped(FONT_NOTICE);
    format!(
        r#"<dialog aria-labelledby="scenes"><div>
<header><h2 id="scenes">Scenes</h2><button>close</button></header>
<nav>
{parts}</nav>
{HELP}<details><summary>The fonts are changed parts of Latin Modern, under the GUST Font License.</summary>
<pre>{notice}</pre></details>
</div></dialog>
"#
    )
}
