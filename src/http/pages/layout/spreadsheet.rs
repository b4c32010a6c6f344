//! A table as a file to download.

use poem::{Response, http::header};

use crate::domain::base::Fault;

pub fn download<const N: usize>(
    name: &str,
    columns: [&str; N],
    rows: impl Iterator<Item = [Option<String>; N]>,
) -> Result<Response, Fault> {
    // The mark makes Excel read UTF-8. In quotes, no other separator starts a cell of its own.
    let mut file = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::Always)
        .from_writer(Vec::from("\u{feff}"));
    file.write_record(columns).map_err(Fault::internal)?;
    for cells in rows {
        file.write_record(cells.map(|cell| as_text(&cell.unwrap_or_default())))
            .map_err(Fault::internal)?;
    }
    Ok(Response::builder()
        .content_type("text/csv; charset=utf-8")
        .header(header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\""))
        .body(file.into_inner().map_err(Fault::internal)?))
}

/// Puts an apostrophe before whatever a spreadsheet would take for a formula: at the start, and
/// after a semicolon or tab, where one that is set to part cells by those starts another.
fn as_text(cell: &str) -> String {
    let is_formula = |piece: &str| {
        let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    let pieces = cell.split_inclusive([';', '\t', '\r', '\n']);
    pieces.flat_map(|piece| [if is_formula(piece) { "'" } else { "" }, piece]).collect()
}
