#!/usr/bin/env python3
"""Remakes the three fonts of the exported web page from Latin Modern. Needs fontTools and Debian's fonts-lmodern."""

from pathlib import Path

from fontTools import subset
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.ttLib import TTFont

SOURCE = Path("/usr/share/texmf/fonts/opentype/public")
HERE = Path(__file__).parent
# The licence asks that each font say how it was changed, and where the original is.
CHANGES = (HERE / "LICENSE").read_text(encoding="ascii").split("\n\n")[0]

# The numbers of the records in a font's table of names.
FAMILY, IDENTIFIER, FULL_NAME, POSTSCRIPT_NAME, DESCRIPTION = 1, 3, 4, 6, 10
COPYRIGHT, STYLE, VERSION = 0, 2, 5

Polygon = list[tuple[int, int]]


def span(first: str, last: str) -> str:
    return "".join(map(chr, range(ord(first), ord(last) + 1)))


WORDS = span(" ", "~") + span("¡", "ſ") + "ȘșȚț–—‘’‚“”„†‡…‰‹›€™√"
# A test checks that this has every sign of src/figure/formula/signs.rs.
MATH = (
    span(" ", "~") + span("𝐴", "𝑧") + span("𝛼", "𝜔") + "ℎΓΔΘΛΞΠΣΦΨΩℓℂℕℚℝℤ𝔽"
    "−±∓×÷⋅∗∘∩∪⊕⊗∖≠≡≢≤≥≪≫≈≅≃∼∝∈∉⊂⊆⊃⊇∣∤→←↔↦⇒⇐⇔⌊⌋⌈⌉⟨⟩√∞∅∀∃∑∏∫∂′…⋯•●○▶✓♦♣"
)


def cut(source: str, characters: str, features: list[str]) -> TTFont:
    font = TTFont(SOURCE / source, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=features, hinting=False, desubroutinize=True))
    subsetter.populate(text=characters)
    subsetter.subset(font)
    # Latin Modern's own space that never breaks is wider than its usual one.
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap[0xA0] = table.cmap[0x20]
    # Every system then gives a line the same height.
    font["hhea"].ascent, font["hhea"].descent, font["hhea"].lineGap = 806, -194, 0
    metrics = font["OS/2"]
    metrics.sTypoAscender, metrics.sTypoDescender, metrics.sTypoLineGap = 806, -194, 0
    metrics.version = max(metrics.version, 4)
    metrics.fsSelection |= 1 << 7
    return font


def redraw(font: TTFont, old: str, new: str, width: int, polygons: list[Polygon]) -> None:
    """Makes the glyph of the character `old` that of `new`, which Latin Modern lacks."""
    name = font.getBestCmap()[ord(old)]
    outlines = font["CFF "].cff.topDictIndex[0]
    pen = T2CharStringPen(width - outlines.Private.nominalWidthX, None)
    for first, *others in polygons:
        pen.moveTo(first)
        for corner in others:
            pen.lineTo(corner)
        pen.closePath()
    outlines.CharStrings[name] = pen.getCharString(outlines.Private, outlines.GlobalSubrs)
    font["hmtx"][name] = (width, min(x for polygon in polygons for x, _ in polygon))
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap[ord(new)] = table.cmap.pop(ord(old))


def limit_growth(font: TTFont, character: str, sizes: int) -> None:
    """Chromium keeps room for the widest size of a sign that grows, so only those that slides need are left."""
    variants = font["MATH"].table.MathVariants
    index = variants.VertGlyphCoverage.glyphs.index(font.getBestCmap()[ord(character)])
    construction = variants.VertGlyphConstruction[index]
    construction.GlyphAssembly = None
    construction.MathGlyphVariantRecord = construction.MathGlyphVariantRecord[:sizes]
    construction.VariantCount = sizes


def save(font: TTFont, name: str) -> None:
    """The licence requests that a changed font be renamed, so its table of names is written anew."""
    full_name = f"Classwatch-{name.title()}"
    names = font["name"]
    records = {number: names.getDebugName(number) for number in (COPYRIGHT, STYLE, VERSION)}
    records |= dict.fromkeys((FAMILY, IDENTIFIER, FULL_NAME, POSTSCRIPT_NAME), full_name)
    records[DESCRIPTION] = CHANGES
    names.names = []
    for number, text in records.items():
        names.setName(text, number, platformID=3, platEncID=1, langID=0x409)

    font["CFF "].cff.fontNames = [full_name]
    outlines = font["CFF "].cff.topDictIndex[0]
    outlines.FullName = outlines.FamilyName = full_name
    font.save(HERE / f"{name}.otf")


save(cut("lm/lmsans10-regular.otf", WORDS, ["kern"]), "sans")
save(cut("lm/lmsans10-bold.otf", WORDS, ["kern"]), "bold")
math = cut("lm-math/latinmodern-math.otf", MATH, [])
redraw(math, "♦", "◆", 796, [[(18, 250), (398, -130), (778, 250), (398, 630)]])
rising, falling = [(40, 30), (120, -20), (640, 620), (590, 670)], [(120, 600), (490, 10), (570, 60), (200, 650)]
redraw(math, "♣", "✗", 680, [rising, falling])
limit_growth(math, "√", 2)
limit_growth(math, "(", 3)
limit_growth(math, ")", 3)
save(math, "math")
