//! `panel.lsc`, with ratatui: widgets are drawn into one buffer, which is then printed.

use std::io::{self, BufWriter, Write};

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Paragraph, Widget};

fn main() -> io::Result<()> {
    let frames: usize = io::read_to_string(io::stdin())?.trim().parse().expect("a size");
    let (full, empty) = ("█".repeat(40), "░".repeat(40));
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let mut buffer = Buffer::empty(Rect::new(0, 0, 62, 15));
    let border = Block::bordered().border_type(BorderType::Rounded);
    for t in 1..=frames {
        let gauge = |i: usize| {
            let level = 3 * ((t * i + i * i) % 41);
            Line::from(format!("cpu{i:<3}{}{}", &full[..level], &empty[level..]))
        };
        let (gauges, totals): (Vec<_>, Vec<_>) =
            (1..=12).map(|i| (gauge(i), Line::from((t * i).to_string()))).unzip();
        buffer.reset();
        Line::from("Carga del sistema").centered().render(Rect::new(0, 0, 62, 1), &mut buffer);
        Paragraph::new(gauges).block(border.clone()).render(Rect::new(0, 1, 48, 14), &mut buffer);
        Paragraph::new(totals)
            .right_aligned()
            .block(border.clone())
            .render(Rect::new(48, 1, 14, 14), &mut buffer);
        for row in buffer.content.chunks(62) {
            row.iter().try_for_each(|cell| out.write_all(cell.symbol().as_bytes()))?;
            out.write_all(b"\n")?;
        }
    }
    out.flush()
}
