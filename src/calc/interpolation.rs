//! Values between the rows of a table.

/// The value between the rows of a table, which stays constant beyond its ends.
pub fn interpolate(table: &[[f64; 2]], x: f64) -> f64 {
    match table.partition_point(|row| row[0] < x) {
        0 => table.first().map_or(0.0, |row| row[1]),
        next if next == table.len() => table[next - 1][1],
        next => {
            let [[a, p], [b, q]] = [table[next - 1], table[next]];
            p + (q - p) * (x - a) / (b - a)
        }
    }
}
