//! Foreign text, made fit to be shown.

/// On one line, and without the control characters that could steer a terminal.
pub fn line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    Vec::from_iter(words).join(" ")
}

/// The same, cut after so many characters.
pub fn short(text: &str, most: usize) -> String {
    let text = line(text);
    if text.chars().count() <= most { text } else { text.chars().take(most).chain(" …".chars()).collect() }
}

/// Two texts from a few words before they first differ.
pub fn excerpts(texts: [&str; 2], most: usize) -> [String; 2] {
    const LEAD: usize = 4;
    let texts = texts.map(line);
    let alike = texts[0].split(' ').zip(texts[1].split(' ')).take_while(|(a, b)| a == b).count();
    let skipped = if texts.iter().all(|text| text.chars().count() <= most) { 0 } else { alike.saturating_sub(LEAD) };
    texts.map(|text| {
        let rest = Vec::from_iter(text.split(' ').skip(skipped)).join(" ");
        short(&if skipped > 0 { format!("… {rest}") } else { rest }, most)
    })
}
