//! A line of text as glyphs at known places. This gives its size, and is how it is drawn in
//! SVG.

use kurbo::{Point, Rect, Vec2};

use super::{
    Content, Part,
    fonts::Font,
    spacing::{BEFORE_MODULUS, LOWEST_RADICAND, Level, WORD_SPACE, spaced},
};
use crate::{
    figure::{
        formula::{Node, Script, signs::italic},
        text::Tone,
    },
    notation::Place,
};

/// These measures are TeX's, in ems of the text around.
const SCRIPT_SCALE: f64 = 0.7;
const RAISE: f64 = 0.37;
const LOWER: f64 = 0.15;
const LOWER_UNDER_A_SUPERSCRIPT: f64 = 0.25;
const AFTER_SCRIPT: f64 = 0.05;
const RULE: f64 = 0.04;
const ROOT_CLEARANCE: f64 = 0.05;
const AXIS: f64 = 0.25;
const NUMERATOR_RAISE: f64 = 0.42;
const DENOMINATOR_LOWER: f64 = 0.35;
const SYMBOL_BRACKET_SCALE: f64 = 1.25;

/// A line that has been set, in points from the left end of its baseline, with y pointing up.
#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::talk) struct TypesetLine {
    pub glyphs: Vec<Glyphs>,
    /// The bars of roots and symbols.
    pub rules: Vec<Rule>,
    pub width: f64,
    /// How far the ink reaches above the baseline, and below it.
    pub height: f64,
    pub depth: f64,
}

/// Characters that follow one another as their font has it.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::talk) struct Glyphs {
    pub text: String,
    pub style: Style,
    pub start: Point,
    end: Point,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::talk) struct Rule {
    pub area: Rect,
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::talk) struct Style {
    pub font: Font,
    pub em: f64,
    pub tone: Tone,
}

impl Style {
    fn scaled(self, factor: f64) -> Self {
        Self {
            em: self.em * factor,
            ..self
        }
    }
}

impl TypesetLine {
    pub fn of(parts: &[Part], em: f64) -> Self {
        let mut line = Self::default();
        for &Part {
            ref content,
            tone,
            is_bold,
        } in parts
        {
            match content {
                Content::Words(words) => {
                    line.words(
                        words,
                        Style {
                            font: if is_bold { Font::Bold } else { Font::Sans },
                            em,
                            tone,
                        },
                    );
                }
                Content::Formula(nodes) => {
                    line.nodes(
                        nodes,
                        Style {
                            font: Font::Math,
                            em,
                            tone,
                        },
                        Level::Line,
                    );
                }
            }
        }
        line
    }

    fn script(nodes: &[Node], style: Style) -> Self {
        let mut script = Self::default();
        script.nodes(nodes, style.scaled(SCRIPT_SCALE), Level::Script);
        script
    }

    fn words(&mut self, words: &str, style: Style) {
        for c in words.chars() {
            self.glyph(c, style, 0.0);
        }
    }

    /// Adds `c` at the end, `raised` above the baseline.
    fn glyph(&mut self, c: char, style: Style, raised: f64) {
        let metrics = style.font.metrics(c);
        let start = Point::new(self.width, raised);
        let end = start + Vec2::new(metrics.width * style.em, 0.0);
        match self.glyphs.last_mut() {
            Some(glyphs) if glyphs.style == style && glyphs.end == start => {
                glyphs.text.push(c);
                glyphs.end = end;
            }
            _ => self.glyphs.push(Glyphs {
                text: c.into(),
                style,
                start,
                end,
            }),
        }
        self.width = end.x;
        self.height = self.height.max(raised + metrics.height * style.em);
        self.depth = self.depth.max(metrics.depth * style.em - raised);
    }

    /// Adds `other` with the left end of its baseline at `offset`.
    fn insert(&mut self, other: Self, offset: Vec2) {
        for glyphs in other.glyphs {
            self.glyphs.push(Glyphs {
                start: glyphs.start + offset,
                end: glyphs.end + offset,
                ..glyphs
            });
        }
        for rule in other.rules {
            self.rules.push(Rule {
                area: rule.area + offset,
                ..rule
            });
        }
        self.width = self.width.max(offset.x + other.width);
        self.height = self.height.max(other.height + offset.y);
        self.depth = self.depth.max(other.depth - offset.y);
    }

    fn nodes(&mut self, nodes: &[Node], style: Style, level: Level) {
        for (node, spacing) in spaced(nodes, level) {
            self.width += spacing.before * style.em;
            self.node(node, style, level);
            self.width += (overhang(node) + spacing.after) * style.em;
        }
    }

    fn node(&mut self, node: &Node, style: Style, level: Level) {
        match node {
            Node::Number(text) | Node::Name(text) => self.words(text, style),
            Node::Variable(letter) => self.glyph(italic(*letter), style, 0.0),
            Node::Sign(sign) => self.glyph(sign.glyph, style, 0.0),
            Node::Words(words) => self.words(
                words,
                Style {
                    font: Font::Sans,
                    ..style
                },
            ),
            Node::Space(_) => self.width += WORD_SPACE * style.em,
            Node::Scripts { base, scripts } => {
                let below = Script::at(scripts, Place::Subscript);
                let above = Script::at(scripts, Place::Superscript);
                self.node(base, style, level);
                let lower = if above.is_empty() {
                    LOWER
                } else {
                    LOWER_UNDER_A_SUPERSCRIPT
                };
                let left = self.width;
                self.insert(
                    Self::script(below, style),
                    Vec2::new(left, -lower * style.em),
                );
                if !above.is_empty() {
                    let offset = Vec2::new(left + overhang(base) * style.em, RAISE * style.em);
                    self.insert(Self::script(above, style), offset);
                }
                self.width += AFTER_SCRIPT * style.em;
            }
            Node::Root(radicand) => self.root(&radicand.nodes, style, level),
            Node::Symbol { top, bottom } => self.symbol(top, bottom, style),
            Node::Modulus(modulus) => {
                self.width += BEFORE_MODULUS * style.em;
                self.words("(mod ", style);
                self.nodes(modulus, style, level);
                self.words(")", style);
            }
            Node::Toned(tone, nodes) => self.nodes(
                nodes,
                Style {
                    tone: *tone,
                    ..style
                },
                level,
            ),
        }
    }

    /// Adds a root. Its sign is one em tall, and grows if the radicand needs more.
    fn root(&mut self, radicand: &[Node], style: Style, level: Level) {
        let mut inside = Self {
            height: LOWEST_RADICAND * style.em,
            ..Self::default()
        };
        inside.nodes(radicand, style, level);
        let needed = inside.height + inside.depth + (ROOT_CLEARANCE + RULE) * style.em;
        let sign = Style {
            em: style.em.max(needed),
            ..style
        };
        let top = needed - inside.depth + (sign.em - needed) / 2.0;
        self.glyph('√', sign, top - RULE * sign.em);
        let area = Rect::new(
            self.width,
            top - RULE * sign.em,
            self.width + inside.width,
            top,
        );
        self.rules.push(Rule {
            area,
            tone: style.tone,
        });
        self.insert(inside, Vec2::new(self.width, 0.0));
    }

    fn symbol(&mut self, top: &[Node], bottom: &[Node], style: Style) {
        let bracket = style.scaled(SYMBOL_BRACKET_SCALE);
        let on_axis = AXIS * (style.em - bracket.em);
        self.glyph('(', bracket, on_axis);
        let top = Self::script(top, style);
        let bottom = Self::script(bottom, style);
        let left = self.width;
        let width = top.width.max(bottom.width);
        for (half, raised) in [(top, NUMERATOR_RAISE), (bottom, -DENOMINATOR_LOWER)] {
            let offset = Vec2::new(left + (width - half.width) / 2.0, raised * style.em);
            self.insert(half, offset);
        }
        let area = Rect::new(
            left,
            (AXIS - RULE / 2.0) * style.em,
            left + width,
            (AXIS + RULE / 2.0) * style.em,
        );
        self.rules.push(Rule {
            area,
            tone: style.tone,
        });
        self.glyph(')', bracket, on_axis);
    }
}

/// The space that `node` needs after it if it is an italic letter, in ems.
fn overhang(node: &Node) -> f64 {
    match node {
        Node::Variable(letter) => Font::Math.metrics(italic(*letter)).overhang,
        Node::Sign(sign) if sign.glyph.is_alphabetic() => Font::Math.metrics(sign.glyph).overhang,
        _ => 0.0,
    }
}
