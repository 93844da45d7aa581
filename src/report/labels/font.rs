//! The letters of the figures, and how much room they take.

use std::sync::LazyLock;
use typst::layout::Abs;
use typst::text::{FontInstance, FontVariant, FontVariations};

/// The family of every label.
pub const FONT: &str = "Libertinus Serif";
/// The size of every label, in printer's points.
pub const SIZE: f64 = 8.0;

/// Words as they may stand in an SVG.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(char::is_control, " ")
}

/// The width of some words in printer's points. A letter that another font must supply counts as a whole em.
pub fn width(words: &str) -> f64 {
    static FACE: LazyLock<Option<FontInstance>> = LazyLock::new(|| {
        let embedded = crate::presentation::fonts::with(&[]);
        let index = embedded.book.select(&FONT.to_lowercase(), FontVariant::default())?;
        let font = embedded.fonts.get(index)?.clone();
        Some(font.instantiate(FontVariant::default(), Abs::pt(SIZE), &FontVariations::default()))
    });
    let advance = |letter: char| {
        let face = FACE.as_ref()?;
        let glyph =
            face.ttf().glyph_index(letter).or(face.ttf().glyph_index(' ').filter(|_| letter.is_whitespace()))?;
        Some(face.x_advance(glyph.0)?.get())
    };
    SIZE * words.chars().map(|letter| advance(letter).unwrap_or(1.0)).sum::<f64>()
}
