//! Art in a ratatui widget: a street that is as long as the terminal is wide. Any key quits.

use std::io;

use lanscii_runtime::{Canvas, CellStyle};
use ratatui::crossterm::event;
use ratatui::prelude::{Buffer, Color, Modifier, Rect, Style, Widget};

struct Street;

impl Street {
    fn picture(area: Rect) -> lanscii_runtime::Result<Canvas> {
        let street = lanscii_macro::lanscii! {
            #![deny(unproved)]
            use %columns = area.width.into();
            use %rows = area.height.into();
            @house street |
            house = <r"
                  ___
                 /___\
                _|_#_|_
                ">;
            house = color(tint(house, <"  rrr\n rrrrr">), yellow);
            street = tile(house, columns / width(house) * width(house), height(house));
            write middle(center(street, columns), rows)
        };
        street.canvas()
    }
}

impl Widget for Street {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let picture = Self::picture(area).unwrap_or_default();
        for spot in area.positions() {
            let (column, row) = ((spot.x - area.x).into(), (spot.y - area.y).into());
            if let Some((text, style)) =
                picture.text_at(column, row).zip(picture.style_at(column, row))
            {
                buffer[spot]
                    .set_symbol(if text.is_empty() { " " } else { &text })
                    .set_style(converted(style));
            }
        }
    }
}

fn converted(style: CellStyle) -> Style {
    let color = |color: i32| {
        u8::try_from(color).map_or(Color::from_u32(color as u32 & 0xff_ffff), Color::Indexed)
    };
    let effects = [
        (style.bold, Modifier::BOLD),
        (style.dim, Modifier::DIM),
        (style.italic, Modifier::ITALIC),
        (style.underline, Modifier::UNDERLINED),
        (style.inverse, Modifier::REVERSED),
        (style.strike, Modifier::CROSSED_OUT),
    ];
    let colors =
        Style { fg: style.color.map(color), bg: style.background.map(color), ..Style::new() };
    colors.add_modifier(
        effects.into_iter().filter_map(|(is_set, effect)| is_set.then_some(effect)).collect(),
    )
}

fn main() -> io::Result<()> {
    ratatui::run(|terminal| {
        loop {
            terminal.draw(|frame| frame.render_widget(Street, frame.area()))?;
            if event::read()?.is_key_press() {
                return Ok(());
            }
        }
    })
}

#[test]
fn the_street_fills_its_area() {
    let mut buffer = Buffer::empty(Rect::new(0, 0, 16, 3));
    Street.render(buffer.area, &mut buffer);
    let ground: String = (0..16).map(|x| buffer[(x, 2)].symbol()).collect();
    assert_eq!(ground, " _|_#_|__|_#_|_ ");
    assert_eq!([1, 2].map(|y| buffer[(3, y)].fg), [1, 3].map(Color::Indexed));
}
