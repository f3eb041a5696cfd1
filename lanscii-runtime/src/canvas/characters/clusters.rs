//! Characters of several parts, which are too long for a cell. A cell has the number of one instead.
//!
//! A number stays taken while any canvas holds it, so the table is no larger than what is in use.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError, Weak};

/// As many as a cell can tell apart.
const MAX_CLUSTERS: usize = 1 << 23;

pub(crate) struct Cluster {
    pub number: u32,
    pub text: Box<str>,
}

/// No cluster may be dropped while this is locked.
#[derive(Default)]
struct Table {
    numbers: HashMap<Box<str>, u32>,
    clusters: Vec<Weak<Cluster>>,
    free: Vec<u32>,
    /// Those in the text of a program, which are never dropped.
    kept: HashMap<u32, Arc<Cluster>>,
}

fn table() -> MutexGuard<'static, Table> {
    static TABLE: LazyLock<Mutex<Table>> = LazyLock::new(Mutex::default);
    TABLE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Cluster {
    /// `None` if all numbers are taken.
    pub fn of(text: &str) -> Option<Arc<Self>> {
        let table = &mut *table();
        let known =
            table.numbers.get(text).and_then(|&number| table.clusters[number as usize].upgrade());
        if known.is_some() {
            return known;
        }
        if table.free.is_empty() && table.clusters.len() < MAX_CLUSTERS {
            table.free.push(table.clusters.len() as u32);
            table.clusters.push(Weak::new());
        }
        let cluster = Arc::new(Self { number: table.free.pop()?, text: text.into() });
        table.clusters[cluster.number as usize] = Arc::downgrade(&cluster);
        table.numbers.insert(text.into(), cluster.number);
        Some(cluster)
    }

    /// The number of one that stands in a program.
    pub fn kept(text: &str) -> Option<u32> {
        let cluster = Self::of(text)?;
        table().kept.entry(cluster.number).or_insert_with(|| cluster.clone());
        Some(cluster.number)
    }

    pub fn numbered(number: u32) -> Option<Arc<Self>> {
        table().clusters.get(number as usize)?.upgrade()
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        let mut table = table();
        // Another thread may already have numbered the same text anew.
        if table.numbers.get(&self.text) == Some(&self.number) {
            table.numbers.remove(&self.text);
        }
        table.clusters[self.number as usize] = Weak::new();
        table.free.push(self.number);
    }
}

/// The clusters that a canvas keeps alive: all in its cells, and perhaps some that were.
#[derive(Clone, Default)]
pub struct Holdings(Option<Arc<HashMap<u32, Arc<Cluster>>>>);

impl Holdings {
    pub const NONE: Self = Self(None);

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |all| all.len())
    }

    pub(crate) fn add(&mut self, cluster: Arc<Cluster>) {
        if self.0.as_ref().is_none_or(|all| !all.contains_key(&cluster.number)) {
            Arc::make_mut(self.0.get_or_insert_default()).insert(cluster.number, cluster);
        }
    }

    /// Returns whether that made a larger set than either had.
    pub fn add_all(&mut self, other: &Self) -> bool {
        let before = self.len();
        match (&self.0, &other.0) {
            (Some(mine), Some(theirs)) if !Arc::ptr_eq(mine, theirs) => {
                theirs.values().for_each(|cluster| self.add(cluster.clone()))
            }
            (None, _) => *self = other.clone(),
            _ => {}
        }
        self.len() > before.max(other.len())
    }

    /// Those of them that have these numbers.
    pub fn among(&self, numbers: &[u32]) -> Self {
        let mut some = Self::NONE;
        numbers
            .iter()
            .filter_map(|number| self.0.as_ref()?.get(number))
            .for_each(|cluster| some.add(cluster.clone()));
        some
    }
}

/// How many there are room for, which only grows with those in use at once.
pub fn clusters_numbered() -> usize {
    table().clusters.len()
}
