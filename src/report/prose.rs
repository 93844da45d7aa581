//! The engineer's Markdown as typst markup. Every word goes in as a string, so none of it can act as markup.

use crate::calc::{Notation, quote};
use crate::diag::Diagnostic;
use crate::project::Name;
use pulldown_cmark::{Alignment, Event, Options, Parser, Tag, TagEnd};

/// The deepest nesting of lists, quotations and emphasis.
const DEEPEST: usize = 16;

/// What prose can ask of the project.
pub trait Resources {
    /// The printed value of an expression, in a unit if one is named.
    fn value(&mut self, expression: &Name, unit: Option<&Name>) -> Result<String, Diagnostic>;
    /// The file that typst is to read for a picture.
    fn picture(&mut self, file: &Name) -> Result<String, Diagnostic>;
}

/// Replaces each `{{ expression }}` or `{{ expression | unit }}` by its value.
pub fn quoted(text: &Name, resources: &mut dyn Resources) -> Result<String, Diagnostic> {
    let (mut done, mut rest) = (String::new(), text.text.as_str());
    while let Some((before, after)) = rest.split_once("{{") {
        let unclosed = || Diagnostic::at(text.place, "a `{{` in this text is not closed by `}}`");
        let (inside, after) = after.split_once("}}").ok_or_else(unclosed)?;
        let name = |words: &str| Name { text: words.trim().into(), place: text.place };
        let (expression, unit) =
            inside.split_once('|').map_or((inside, None), |(expression, unit)| (expression, Some(name(unit))));
        let value = resources
            .value(&name(expression), unit.as_ref())
            .map_err(|error| error.hint(format!("this arose in `{{{{{inside}}}}}`")))?;
        done.extend([before, &value]);
        rest = after;
    }
    Ok(done + rest)
}

/// `level` is that of the heading above the prose. `$M_Ed$` sets a symbol as the sheets do.
pub fn markup(text: &Name, level: usize, resources: &mut dyn Resources) -> Result<String, Diagnostic> {
    let source = quoted(text, resources)?;
    let (mut markup, mut closers) = (String::new(), Vec::new());
    let events: Vec<_> =
        Parser::new_ext(&source, Options::ENABLE_TABLES | Options::ENABLE_MATH | Options::ENABLE_STRIKETHROUGH)
            .collect();
    for event in events {
        let piece = match event {
            Event::Start(tag) => {
                let (open, close): (String, _) = match tag {
                    Tag::Paragraph => (String::new(), "#parbreak();"),
                    Tag::Heading { level: own, .. } => {
                        (format!("#heading(level: {})[", (level + own as usize).min(4)), "];")
                    }
                    Tag::BlockQuote(_) => ("#pad(left: 1.5em)[".into(), "];"),
                    Tag::CodeBlock(_) => ("#listing[".into(), "];"),
                    Tag::List(None) => ("#list(".into(), ");"),
                    Tag::List(Some(start)) => (format!("#enum(start: {start}, "), ");"),
                    Tag::Item | Tag::TableCell => ("[".into(), "],"),
                    Tag::Emphasis => ("#emph[".into(), "];"),
                    Tag::Strong => ("#strong[".into(), "];"),
                    Tag::Strikethrough => ("#strike[".into(), "];"),
                    Tag::Table(columns) => {
                        let side = |column: &Alignment| {
                            if *column == Alignment::Right {
                                "right,"
                            } else if *column == Alignment::Center {
                                "center,"
                            } else {
                                "left,"
                            }
                        };
                        (
                            format!(
                                "#ruled(columns: {}, align: ({}), ",
                                columns.len(),
                                String::from_iter(columns.iter().map(side))
                            ),
                            ");",
                        )
                    }
                    Tag::TableHead => ("table.header(".into(), "),"),
                    Tag::Image { dest_url, .. } => (
                        format!(
                            "#photograph({})[",
                            quote(&resources.picture(&Name { text: dest_url.to_string(), place: text.place })?)
                        ),
                        "];",
                    ),
                    Tag::Link { dest_url, .. }
                        if dest_url.starts_with("https://") || dest_url.starts_with("http://") =>
                    {
                        (format!("#link({})[", quote(&dest_url)), "];")
                    }
                    _ => (String::new(), ""),
                };
                closers.push(close);
                if closers.len() > DEEPEST {
                    return Err(Diagnostic::at(
                        text.place,
                        format!("this text passes the limit of {DEEPEST} levels of nesting"),
                    ));
                }
                open
            }
            Event::End(TagEnd::HtmlBlock) => format!("{}#parbreak();", closers.pop().unwrap_or_default()),
            Event::End(_) => closers.pop().unwrap_or_default().into(),
            Event::Text(words) | Event::Html(words) | Event::InlineHtml(words) => format!("#{};", quote(&words)),
            Event::Code(words) => format!("#raw({});", quote(&words)),
            Event::InlineMath(name) | Event::DisplayMath(name) => {
                format!("${}$", Notation::Typst(Default::default()).symbol(name.trim()))
            }
            Event::SoftBreak => " ".into(),
            Event::HardBreak => "#linebreak();".into(),
            Event::Rule => "#line(length: 100%, stroke: 0.4pt);".into(),
            _ => String::new(),
        };
        markup.push_str(&piece);
    }
    Ok(markup)
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Fixed;

    impl Resources for Fixed {
        fn value(&mut self, expression: &Name, _: Option<&Name>) -> Result<String, Diagnostic> {
            Ok(expression.text.len().to_string())
        }

        fn picture(&mut self, _: &Name) -> Result<String, Diagnostic> {
            Ok("picture.png".into())
        }
    }

    #[test]
    fn random_prose_is_always_well_formed_typst_without_code_of_its_own() {
        let pieces = [
            "#panic()", "*", "**", "_", "`", "$", "\n", "\n\n", "- ", "1. ", "> ", "# ", "[", "]", "(", ")", "![", "|",
            "|-|", "{{", "}}", "\\", "\"", "<b>", "@x", " ", "a", "//", "    ",
        ];
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..20_000 {
            let text: String = (0..random.usize(1..14)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let Ok(markup) = markup(&Name { text: text.clone(), ..Name::default() }, 1, &mut Fixed) else { continue };
            let mut pending = vec![typst::syntax::parse(&markup)];
            while let Some(node) = pending.pop() {
                assert!(node.kind() != typst::syntax::SyntaxKind::Error, "{text:?} gave {markup}");
                assert!(
                    node.kind() != typst::syntax::SyntaxKind::Ident || node.leaf_text() != "panic",
                    "{text:?} gave {markup}"
                );
                pending.extend(node.children().cloned());
            }
        }
    }
}
