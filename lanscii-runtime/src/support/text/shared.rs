//! Text that is cheap to copy, to measure, and to add to at either end.

use std::cmp::Ordering;
use std::fmt::{self, Display};
use std::io::Write;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use crate::{Error, MAX_BYTES, Result};

/// Up to this many bytes are copied rather than shared.
const SHORT: usize = 128;

/// A text of up to 1 GiB, with value semantics. Clones share all but their ends.
#[derive(Clone)]
pub struct Text(Form);

#[derive(Clone)]
enum Form {
    Literal(&'static str),
    Short(String),
    /// With all of it in one piece, once that has been asked for. Later texts keep the link alive,
    /// so that copy must not be in it.
    Long(Arc<Link>, Arc<OnceLock<String>>),
}

/// An earlier text, with what was since added before and after it.
#[derive(Default)]
struct Link {
    front: String,
    middle: Option<Arc<Link>>,
    back: String,
    bytes: usize,
    characters: usize,
}

impl Text {
    /// The empty text.
    pub const fn new() -> Self {
        Self(Form::Literal(""))
    }

    /// The text of a number or a character.
    pub fn of(value: impl Display) -> Self {
        value.to_string().into()
    }

    /// The number of characters.
    pub fn length(&self) -> i32 {
        match &self.0 {
            Form::Long(link, _) => link.characters as i32,
            _ => self.chars().count() as i32,
        }
    }

    /// Adds a value's text to the end. An error leaves this as it was.
    pub fn append(&mut self, value: impl Suffix) -> Result<()> {
        value.add_to(self)
    }

    /// This text, then a value's.
    pub fn followed_by(mut self, value: impl Suffix) -> Result<Self> {
        self.append(value).map(|()| self)
    }

    #[doc(hidden)]
    pub fn bytes(&self) -> usize {
        if let Form::Long(link, _) = &self.0 { link.bytes } else { self.len() }
    }

    fn check(&self, added: usize) -> Result<()> {
        if self.bytes() + added > MAX_BYTES { Err(Error::too_large_text()) } else { Ok(()) }
    }

    fn push(&mut self, more: &str, in_front: bool) {
        if let Form::Literal(text) = self.0 {
            *self = String::from(text).into();
        }
        match &mut self.0 {
            Form::Short(text) if in_front => text.insert_str(0, more),
            Form::Short(text) => text.push_str(more),
            Form::Long(link, whole) => {
                Link::push(link, more, in_front);
                match Arc::get_mut(whole) {
                    Some(whole) => drop(whole.take()),
                    None => *whole = Arc::default(),
                }
            }
            Form::Literal(_) => {}
        }
        match &mut self.0 {
            Form::Short(text) if text.len() > SHORT => *self = std::mem::take(text).into(),
            _ => {}
        }
    }

    /// Its pieces, in order.
    fn pieces(&self) -> Vec<&str> {
        if let Form::Long(link, _) = &self.0 { link.pieces() } else { vec![self] }
    }

    fn is_in_one_piece(&self) -> bool {
        !matches!(&self.0, Form::Long(link, _) if link.middle.is_some() || !link.front.is_empty())
    }

    fn compare(&self, other: &Self) -> Ordering {
        if self.is_in_one_piece() && other.is_in_one_piece() {
            return (**self).cmp(other);
        }
        let [mine, theirs] =
            [self, other].map(|text| text.pieces().into_iter().flat_map(str::bytes));
        mine.cmp(theirs)
    }
}

impl Link {
    fn push(link: &mut Arc<Self>, more: &str, in_front: bool) {
        let is_shared = Arc::get_mut(link).is_none();
        let moved = if is_shared {
            link.front.len() + link.back.len()
        } else if in_front {
            link.front.len()
        } else {
            0
        };
        if is_shared || moved > SHORT {
            let (front, middle, back) = match moved {
                ..=SHORT => (link.front.clone(), link.middle.clone(), link.back.clone()),
                _ => (String::new(), Some(link.clone()), String::new()),
            };
            let (bytes, characters) = (link.bytes, link.characters);
            *link = Arc::new(Self { front, middle, back, bytes, characters });
        }
        let link = Arc::get_mut(link).expect("it is new if it was shared");
        if in_front {
            link.front.insert_str(0, more)
        } else {
            link.back.push_str(more)
        }
        link.bytes += more.len();
        link.characters += more.chars().count();
    }

    fn pieces(&self) -> Vec<&str> {
        let links: Vec<_> =
            std::iter::successors(Some(self), |link| link.middle.as_deref()).collect();
        links
            .iter()
            .map(|link| &*link.front)
            .chain(links.iter().rev().map(|link| &*link.back))
            .collect()
    }
}

/// A text that has grown for long is a deep chain, which must not be dropped by recursion.
impl Drop for Link {
    fn drop(&mut self) {
        while let Some(mut inner) = self.middle.take().and_then(Arc::into_inner) {
            self.middle = inner.middle.take();
        }
    }
}

/// What can be added to a [`Text`]. No other crate can name this.
pub trait Suffix {
    fn add_to(self, text: &mut Text) -> Result<()>;
}

impl Suffix for &str {
    fn add_to(self, text: &mut Text) -> Result<()> {
        text.check(self.len()).map(|()| text.push(self, false))
    }
}

impl Suffix for String {
    fn add_to(self, text: &mut Text) -> Result<()> {
        text.append(&*self)
    }
}

impl Suffix for char {
    fn add_to(self, text: &mut Text) -> Result<()> {
        text.append(&*self.encode_utf8(&mut [0; 4]))
    }
}

impl Suffix for i32 {
    fn add_to(self, text: &mut Text) -> Result<()> {
        let mut digits = std::io::Cursor::new([0; "-2147483648".len()]);
        let _ = write!(digits, "{self}");
        text.append(&*String::from_utf8_lossy(&digits.get_ref()[..digits.position() as usize]))
    }
}

/// The shorter of the two is copied.
impl Suffix for Text {
    fn add_to(mut self, text: &mut Text) -> Result<()> {
        text.check(self.bytes())?;
        if self.bytes() > text.bytes().max(SHORT) {
            std::mem::swap(text, &mut self);
            text.push(&self, true);
        } else if self.is_in_one_piece() {
            text.push(&self, false);
        } else {
            self.pieces().into_iter().for_each(|piece| text.push(piece, false));
        }
        Ok(())
    }
}

impl Suffix for &Text {
    fn add_to(self, text: &mut Text) -> Result<()> {
        if let Form::Long(..) = self.0 { text.append(self.clone()) } else { text.append(&**self) }
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::new()
    }
}

impl From<&'static str> for Text {
    fn from(literal: &'static str) -> Self {
        Self(Form::Literal(literal))
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        if text.len() <= SHORT {
            return Self(Form::Short(text));
        }
        let mut link = Link::default();
        (link.bytes, link.characters, link.back) = (text.len(), text.chars().count(), text);
        Self(Form::Long(Arc::new(link), Arc::default()))
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        match &self.0 {
            Form::Literal(text) => text,
            Form::Short(text) => text,
            Form::Long(link, _) if self.is_in_one_piece() => &link.back,
            Form::Long(link, whole) => whole.get_or_init(|| link.pieces().concat()),
        }
    }
}

impl Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_in_one_piece() {
            f.write_str(self)
        } else {
            self.pieces().into_iter().try_for_each(|piece| f.write_str(piece))
        }
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Form::Long(a, _), Form::Long(b, _)) if Arc::ptr_eq(a, b) => true,
            _ => self.bytes() == other.bytes() && self.compare(other).is_eq(),
        }
    }
}

impl PartialOrd for Text {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.compare(other))
    }
}

impl PartialEq<&'static str> for Text {
    fn eq(&self, other: &&'static str) -> bool {
        self.eq(&Self::from(*other))
    }
}

impl PartialOrd<&'static str> for Text {
    fn partial_cmp(&self, other: &&'static str) -> Option<Ordering> {
        Some(self.compare(&Self::from(*other)))
    }
}

#[cfg(test)]
#[test]
fn a_later_text_does_not_keep_the_whole_copy_of_an_earlier_one() {
    let long = || Text::from("x".repeat(2 * SHORT));
    let earlier = long().followed_by("y").and_then(|text| long().followed_by(text)).unwrap();
    let later = earlier.clone().followed_by("z").unwrap();
    assert_eq!(earlier.len() + 1, later.len());
    let Form::Long(_, whole) = &earlier.0 else { panic!("it is long") };
    let whole = whole.get().map(|_| Arc::downgrade(whole)).expect("it was in several pieces");
    drop(earlier);
    assert!(whole.upgrade().is_none() && later.ends_with("yz"));
    // The most cells that an array of texts may have depends on this.
    assert_eq!(size_of::<Text>(), size_of::<String>());
}
