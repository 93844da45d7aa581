//! The words inside plots and drawings.

use super::Wording;
use crate::calc::{Language, Text};
use crate::exhibit::{Drawing, Item, Plot};

impl Wording {
    fn reword(&self, text: &mut Text, language: Language) {
        *text = Text::same(self.printed(text, language));
    }

    /// A plot with its axes, its legend and its labels as the report prints them.
    pub fn plot(&self, plot: &Plot, language: Language) -> Plot {
        let mut plot = plot.clone();
        for axis in [&mut plot.x, &mut plot.y] {
            self.reword(&mut axis.title, language);
            axis.unit.label = axis.unit.label_in(language);
        }
        for series in &mut plot.series {
            self.reword(&mut series.label, language);
        }
        for (_, label) in &mut plot.labels {
            self.reword(label, language);
        }
        plot
    }

    /// A drawing with its labels as the report prints them.
    pub fn drawing(&self, drawing: &Drawing, language: Language) -> Drawing {
        let mut drawing = drawing.clone();
        for item in &mut drawing.items {
            if let Item::Label(.., words)
            | Item::Name(.., words)
            | Item::SupportName(.., words)
            | Item::Dimension { text: words, .. } = item
            {
                self.reword(words, language);
            }
        }
        drawing
    }
}
