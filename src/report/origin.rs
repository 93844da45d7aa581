//! Finds the line of a template that wrote a piece of its output, by running it again with marks in its text.

/// Unicode sets these two aside for a program's own use.
const OPEN: char = '\u{fdd0}';
const CLOSE: char = '\u{fdd1}';

/// The length of the minijinja tag or comment that a text begins with.
fn tag_length(text: &str) -> Option<usize> {
    if text.starts_with("{//") {
        return Some(text.find("//}").map_or(text.len(), |end| end + 3));
    }
    if !text.starts_with("{{") && !text.starts_with("{%") {
        return None;
    }
    let (mut depth, mut quote, mut bytes) = (0, None, text.bytes().enumerate());
    while let Some((i, byte)) = bytes.next() {
        match (quote, byte) {
            (Some(_), b'\\') => _ = bytes.next(),
            (Some(open), _) if open == byte => quote = None,
            (None, b'"' | b'\'') => quote = Some(byte),
            (None, b'{') => depth += 1,
            (None, b'}') if depth == 1 => return Some(i + 1),
            (None, b'}') => depth -= 1,
            _ => {}
        }
    }
    Some(text.len())
}

/// The template with its name and line before each word and value. No mark stands where it could keep white space
/// from being trimmed, so the output is the same but for the marks.
pub fn marked(name: &str, text: &str) -> String {
    let (mut marked, mut rest, mut line, mut is_due) = (String::new(), text, 1, true);
    while let Some(next) = rest.chars().next() {
        let tag = tag_length(rest);
        let (piece, after) = rest.split_at(tag.unwrap_or(next.len_utf8()));
        let writes =
            if tag.is_some() { piece.starts_with("{{") && !piece.starts_with("{{-") } else { !next.is_whitespace() };
        if writes && is_due {
            marked.push_str(&format!("{OPEN}{line} {name}{CLOSE}"));
        }
        marked.push_str(piece);
        line += piece.matches('\n').count();
        (rest, is_due) = (after, tag.is_some() || next == '\n' || (is_due && !writes));
    }
    marked
}

/// The template and the line at an offset, which counts no marks, in the output of marked templates.
pub fn find(output: &str, offset: usize) -> Option<(String, usize)> {
    let mut pieces = output.split(OPEN);
    let mut length = pieces.next()?.len();
    let (mark, _) = pieces.filter_map(|piece| piece.split_once(CLOSE)).find(|(_, text)| {
        length += text.len();
        length > offset
    })?;
    let (line, name) = mark.split_once(' ')?;
    Some((name.into(), line.parse().ok()?))
}
