//! Suggestions for misspelt names.

/// Longer words are not compared, because that takes the product of their lengths.
const MAX_LENGTH: usize = 40;

/// Looking further would make a file with many errors take quadratic time.
const MAX_CANDIDATES: usize = 200;

/// The candidate that `word` most likely is a slip for. The first wins a tie.
pub fn nearest<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let word = Some(word).filter(|word| word.len() <= MAX_LENGTH)?.to_lowercase();
    let tolerance = (word.chars().count() + 1) / 4;
    let similar = candidates
        .take(MAX_CANDIDATES)
        .filter(|other| other.len().abs_diff(word.len()) <= tolerance + 1);
    let distances =
        similar.map(|other| (strsim::osa_distance(&word, &other.to_lowercase()), other));
    distances
        .filter(|&(distance, _)| distance <= tolerance)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, other)| other)
}
