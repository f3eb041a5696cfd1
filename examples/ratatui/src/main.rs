//! Art in a ratatui widget: a street that is as long as the terminal is wide. Any key quits.

use std::io;

use lanscii_runtime::Canvas;
use ratatui::crossterm::event;
use ratatui::prelude::{Buffer, Rect, Style, Widget};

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
            street = tile(house, columns / width(house) * width(house), height(house));
            write middle(center(street, columns), rows)
        };
        street.canvas()
    }
}

impl Widget for Street {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let picture = Self::picture(area).unwrap_or_default();
        for (row, line) in picture.rows().zip(area.rows()) {
            buffer.set_stringn(line.x, line.y, row, line.width.into(), Style::new().yellow());
        }
    }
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
}
