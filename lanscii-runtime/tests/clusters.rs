//! Characters of several parts live as long as a canvas has them. The table is the process's, so this is one test.

use lanscii_runtime::support::{Arrange, Grow, Picture, Side, clusters_numbered};
use lanscii_runtime::{Canvas, Cell, Program};

fn word(number: u32) -> String {
    let mark = |shift: u32| char::from_u32(0x300 + (number >> shift & 63)).unwrap();
    String::from_iter(['a', mark(0), mark(6), mark(12)])
}

#[test]
fn they_outlive_their_source_by_every_way_and_no_longer() {
    let ways: [fn(Canvas, Canvas) -> Canvas; 9] = [
        |_, new| new.view().frame().draw().crop(1, 1, 1, 1).unwrap(),
        |host, new| host.above(new).unwrap(),
        |host, new| host.above(new.tiled(1, 9000).unwrap()).unwrap(),
        |host, new| Canvas::pasted(&new, host, 0, 0),
        |host, new| Canvas::overlaid(new.window::<1, 1>(0, 0), host, 0, 0),
        |mut host, new| (host.reset(new.view().bold().plain().mirror()), host).1,
        |mut host, new| (host.repeat(Side::Bottom, 1..=3, &new), host).1,
        |mut host, new| (host.clone_from(&new), host).1,
        |_, new| {
            Program::new("", |console| console.show(new.over(&new))).canvases().unwrap().remove(0)
        },
    ];
    for (number, way) in (0..).zip(ways) {
        let kept = way(Cell::Bar.into(), Canvas::from_text(&word(number)).unwrap());
        let _takes_any_free_number = Canvas::from_text(&word(1000)).unwrap();
        assert_eq!(kept.rows().last().unwrap(), word(number));
    }

    // Each part of a text with many keeps only its own.
    let text = Canvas::from_text(&String::from_iter((100..140).map(word))).unwrap();
    let mut parts = text.crop(39, 0, 1, 1).unwrap();
    parts.grow(Side::Right, text.view().crop(1, 0, 2, 1).mirror());
    drop(text);
    let _takes_the_free_numbers = Canvas::from_text(&String::from_iter((200..237).map(word)));
    assert_eq!(parts.to_string(), [139, 102, 101].map(word).concat());
    assert!(clusters_numbered() <= 40, "{}", clusters_numbered());

    let mut log = Canvas::from_text("-").unwrap().tiled(1, 20).unwrap();
    for number in 0..20_000 {
        let (new, row) = (Canvas::from_text(&word(number)).unwrap(), number as i32 % 20);
        if number < 10_000 {
            log = log.above(new).unwrap().bottom(20).unwrap();
        } else {
            log.paste(&new, 0, row);
        }
    }
    assert!(log.rows().eq((19_980..20_000).map(word)));
    assert!(clusters_numbered() < 100, "{}", clusters_numbered());
}
