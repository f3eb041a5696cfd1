//! `table.lsc`, with comfy-table.

use std::io::{self, BufWriter, Write};

use comfy_table::{CellAlignment, ColumnConstraint, ContentLineStyle, LineStyle, Table, TableStyle, Width};

fn main() -> io::Result<()> {
    let rows: usize = io::read_to_string(io::stdin())?.trim().parse().expect("a size");
    let (names, gauge) = (["José", "日本語", "Zoë Ångström"], "█".repeat(20));
    let mut table = Table::new();
    table.load_style(
        TableStyle::new()
            .top_border(LineStyle::new('╭', '─', '─', '╮'))
            .content_lines(ContentLineStyle::new('│', '│', '│'))
            .bottom_border(LineStyle::new('╰', '─', '─', '╯')),
    );
    for i in 1..=rows {
        table.add_row([&i.to_string(), names[i % 3], &gauge[..3 * (1 + i * 7 % 20)]]);
    }
    for (column, (padding, width)) in
        table.column_iter_mut().zip([((0, 1), 9), ((1, 1), 16), ((1, 0), 21)])
    {
        column.set_padding(padding).set_constraint(ColumnConstraint::Absolute(Width::Fixed(width)));
    }
    table.column_mut(0).expect("it has rows").set_cell_alignment(CellAlignment::Right);
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    table.lines().try_for_each(|line| writeln!(out, "{line}"))?;
    out.flush()
}
