//! A cell's colours and effects, and the codes that stand for them in text.

/// Lanscii's `rgb` adds this to a colour's 24 bits.
const RGB: u32 = 1 << 24;
const COLOR: u32 = 2 * RGB - 1;

/// The code of each effect, in the order of their bits.
const EFFECT_CODES: [u8; 6] = [1, 2, 3, 4, 7, 9];

/// Each number after its `;`.
static PARAMETERS: [[u8; 4]; 256] = {
    let (mut all, mut number) = ([[0; 4]; 256], 0);
    while number < 256 {
        let [a, b, c] =
            [48 + number as u8 / 100, 48 + number as u8 / 10 % 10, 48 + number as u8 % 10];
        all[number] = match number {
            ..10 => [b';', c, 0, 0],
            10..100 => [b';', b, c, 0],
            _ => [b';', a, b, c],
        };
        number += 1;
    }
    all
};

/// The bytes of the longest code.
pub(crate) const MAX_CODE: usize = "\x1b[0;1;2;3;4;7;9;38;2;255;255;255;48;2;255;255;255m".len();

/// Each colour is 0 for none, one more than its place in the palette, or as `rgb` gives it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Style {
    /// With the effects above the colour.
    front: u32,
    back: u32,
}

/// The style of a cell. A colour is 0 to 255 for the terminal's palette, or else 2²⁴ + `0xRRGGBB`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct CellStyle {
    pub color: Option<i32>,
    pub background: Option<i32>,
    pub bold: bool,
    pub dim: bool,
    pub italic: bool,
    pub underline: bool,
    pub inverse: bool,
    pub strike: bool,
}

#[inline(always)]
const fn stored(color: i32) -> u32 {
    match color as u32 {
        index @ ..256 => index + 1,
        rgb @ RGB..=COLOR => rgb,
        _ => 0,
    }
}

/// Lanscii's `rgb`.
#[inline(always)]
pub fn rgb(red: i32, green: i32, blue: i32) -> i32 {
    RGB as i32 | red.clamp(0, 255) << 16 | green.clamp(0, 255) << 8 | blue.clamp(0, 255)
}

impl Style {
    pub(crate) const NONE: Self = Self { front: 0, back: 0 };
    pub(crate) const BOLD: Self = Self::effects(1);
    pub(crate) const DIM: Self = Self::effects(2);
    pub(crate) const ITALIC: Self = Self::effects(4);
    pub(crate) const UNDERLINE: Self = Self::effects(8);
    pub(crate) const INVERSE: Self = Self::effects(16);
    pub(crate) const STRIKE: Self = Self::effects(32);

    const fn effects(bits: u32) -> Self {
        Self { front: bits << 25, back: 0 }
    }

    #[inline(always)]
    pub(crate) const fn color(color: i32) -> Self {
        Self { front: stored(color), back: 0 }
    }

    #[inline(always)]
    pub(crate) const fn background(color: i32) -> Self {
        Self { front: 0, back: stored(color) }
    }

    #[inline(always)]
    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self { front: bits as u32, back: (bits >> 32) as u32 }
    }

    #[inline(always)]
    pub(crate) const fn bits(self) -> u64 {
        self.front as u64 | (self.back as u64) << 32
    }

    /// With the effects of both, and the other's colours where it has none.
    #[inline(always)]
    pub(crate) fn or(self, outer: Self) -> Self {
        let taken = if self.front & COLOR == 0 { outer.front } else { outer.front & !COLOR };
        Self {
            front: self.front | taken,
            back: if self.back == 0 { outer.back } else { self.back },
        }
    }

    /// Gives stored cells their own style [or](Self::or) this. Four cells make three vectors of words.
    #[inline(always)]
    pub(crate) fn lay_under(self, cells: &mut [[u8; 12]]) {
        let colors: [u32; 12] = std::array::from_fn(|word| [0, COLOR, COLOR][word % 3]);
        let outers: [u32; 12] = std::array::from_fn(|word| [0, self.front, self.back][word % 3]);
        let change = |cells: &mut [[u8; 12]]| {
            let words = cells.as_flattened_mut().as_chunks_mut().0;
            for ((word, color), outer) in words.iter_mut().zip(colors).zip(outers) {
                let own = u32::from_le_bytes(*word);
                *word = (own | outer & if own & color == 0 { !0 } else { !color }).to_le_bytes();
            }
        };
        let (fours, rest) = cells.as_chunks_mut::<4>();
        fours.iter_mut().for_each(|four| change(four));
        change(rest);
    }

    /// Whether a space in this style can be seen.
    #[inline(always)]
    pub(crate) fn marks_a_space(self) -> bool {
        self.back | self.front & (Self::UNDERLINE.front | Self::INVERSE.front | Self::STRIKE.front)
            != 0
    }

    pub fn described(self) -> CellStyle {
        let color = |stored: u32| (stored != 0).then(|| (stored - u32::from(stored < RGB)) as i32);
        let [bold, dim, italic, underline, inverse, strike] =
            std::array::from_fn(|bit| self.front >> (25 + bit) & 1 == 1);
        CellStyle {
            color: color(self.front & COLOR),
            background: color(self.back),
            bold,
            dim,
            italic,
            underline,
            inverse,
            strike,
        }
    }

    /// With the nearest colours of the palette's cube and greys, which every terminal shows alike.
    pub(crate) fn in_palette(self) -> Self {
        let nearest = |color: u32| {
            let wanted = [16, 8, 0].map(|shift| (color >> shift & 255) as i32);
            let steps = wanted.map(|level| if level < 48 { 0 } else { ((level - 35) / 40).max(1) });
            let cube = 16 + 36 * steps[0] + 6 * steps[1] + steps[2];
            let grey = 232 + ((wanted.iter().sum::<i32>() / 3 - 3) / 10).clamp(0, 23);
            let error = |index: i32| -> i32 {
                levels(index).iter().zip(&wanted).map(|(&a, b)| (i32::from(a) - b).pow(2)).sum()
            };
            if color < RGB {
                color
            } else {
                stored(if error(grey) < error(cube) { grey } else { cube })
            }
        };
        Self { front: self.front & !COLOR | nearest(self.front & COLOR), back: nearest(self.back) }
    }

    /// Writes the code that sets it, whatever came before, and returns its length.
    #[inline(always)]
    pub(crate) fn write_code(self, room: &mut [u8]) -> usize {
        room[..3].copy_from_slice(b"\x1b[0");
        let mut length = 3;
        let mut push = |number: u8| {
            room[length..length + 4].copy_from_slice(&PARAMETERS[usize::from(number)]);
            length += 2 + usize::from(number > 9) + usize::from(number > 99);
        };
        let mut effects = self.front >> 25;
        while effects != 0 {
            push(EFFECT_CODES[effects.trailing_zeros() as usize]);
            effects &= effects - 1;
        }
        for (color, first) in [(self.front & COLOR, 30), (self.back, 40)] {
            match color {
                0 => {}
                1..=8 => push(first + color as u8 - 1),
                9..=16 => push(first + 60 + color as u8 - 9),
                17..RGB => {
                    [first + 8, 5, (color - 1) as u8].iter().for_each(|&number| push(number))
                }
                _ => [first + 8, 2, (color >> 16) as u8, (color >> 8) as u8, color as u8]
                    .iter()
                    .for_each(|&number| push(number)),
            }
        }
        room[length] = b'm';
        length + 1
    }

    /// The code that sets it, whatever came before.
    pub fn code(self) -> String {
        let mut code = [0; MAX_CODE];
        let length = self.write_code(&mut code);
        String::from_utf8_lossy(&code[..length]).into_owned()
    }

    /// Applies the parameters of a colour code. Those for anything that a cell lacks are ignored.
    pub(crate) fn apply(&mut self, parameters: &str) {
        let number =
            |text: &str| if text.is_empty() { 0 } else { text.parse().unwrap_or(i32::MAX) };
        let mut parameters = parameters.split(';');
        while let Some(parameter) = parameters.next() {
            let mut parts = parameter.split(':').map(number);
            let (code, has_parts) = (parts.next().unwrap_or(0), parameter.contains(':'));
            let effect = |code: i32| {
                EFFECT_CODES
                    .iter()
                    .position(|&each| i32::from(each) == code)
                    .map_or(0, |bit| 1 << (25 + bit))
            };
            let (code, color) = match code {
                38 | 48 | 58 if has_parts => {
                    (code, extended(&mut parts, parameter.matches(':').count() > 4))
                }
                38 | 48 | 58 => (code, extended(&mut parameters.by_ref().map(number), false)),
                30..=37 | 40..=47 => (code / 10 * 10 + 8, Some(stored(code % 10))),
                90..=97 | 100..=107 => (code / 10 * 10 - 52, Some(stored(code % 10 + 8))),
                39 | 49 => (code - 1, Some(0)),
                4 if parts.next() == Some(0) => (24, None),
                _ => (code, None),
            };
            match (code, color) {
                (0, _) => *self = Self::NONE,
                (38, Some(color)) => self.front = self.front & !COLOR | color,
                (48, Some(color)) => self.back = color,
                (22, _) => self.front &= !(effect(1) | effect(2)),
                (23..=29, _) => self.front &= !effect(code - 20),
                _ => self.front |= effect(code),
            }
        }
    }
}

/// The colour that follows a 38 or a 48. With colons, a colour space may come before the levels.
fn extended(numbers: &mut dyn Iterator<Item = i32>, names_a_space: bool) -> Option<u32> {
    let is_level = |level: &i32| (0..256).contains(level);
    match numbers.next()? {
        5 => numbers.next().filter(is_level).map(stored),
        2 => {
            let levels = [numbers.nth(names_a_space.into())?, numbers.next()?, numbers.next()?];
            levels.iter().all(is_level).then(|| stored(rgb(levels[0], levels[1], levels[2])))
        }
        _ => None,
    }
}

/// The red, green and blue of a colour. The first sixteen are those of a VGA screen.
pub fn levels(color: i32) -> [u8; 3] {
    const BROWN: i32 = 3;
    let each = |level: &dyn Fn(i32) -> i32| [0, 1, 2].map(|channel| level(channel) as u8);
    match color {
        _ if color == BROWN => [0xaa, 0x55, 0],
        ..16 => each(&|channel| 0xaa * (color >> channel & 1) + 0x55 * (color >> 3)),
        16..232 => each(&|channel| match (color - 16) / 6_i32.pow(2 - channel as u32) % 6 {
            0 => 0,
            step => 55 + 40 * step,
        }),
        232..256 => each(&|_| 8 + 10 * (color - 232)),
        _ => each(&|channel| color >> (16 - 8 * channel)),
    }
}
