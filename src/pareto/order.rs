//! Sorting indices by a number, at the speed of sorting integers.
//!
//! Each index is packed into the low bits of its number's sort key. Only the rare keys that agree
//! in all the remaining bits need a second, full comparison.

use std::cmp::Ordering;

use crate::sorting;

/// A reusable permutation of `0..len`.
#[derive(Clone, Debug, Default)]
pub struct Order {
    keys: Vec<u64>,
}

impl Order {
    /// Sorts `0..len` by `value`, then by index.
    pub fn sort(&mut self, len: usize, value: impl Fn(usize) -> f64) {
        self.sort_with_ties(len, value, |_, _| Ordering::Equal);
    }

    /// Sorts `0..len` by `value`, then by `tie`, then by index. The two zeros are equal.
    pub fn sort_with_ties(
        &mut self,
        len: usize,
        value: impl Fn(usize) -> f64,
        tie: impl Fn(usize, usize) -> Ordering,
    ) {
        let low = (len as u64).next_power_of_two() - 1;
        self.keys.clear();
        self.keys.extend((0..len).map(|index| key(value(index)) & !low | index as u64));
        self.keys.sort_unstable();
        for run in self.keys.chunk_by_mut(|a, b| a ^ b <= low) {
            run.iter_mut().for_each(|packed| *packed &= low);
            if run.len() > 1 {
                sorting::sort_indices(run, &|a, b| {
                    key(value(a)).cmp(&key(value(b))).then_with(|| tie(a, b))
                });
            }
        }
    }

    /// Sorts `0..len` by the first entry of `row`, then by the second, and so on.
    pub fn sort_rows<'a>(&mut self, len: usize, row: impl Fn(usize) -> &'a [f64]) {
        let keys = |index| row(index).iter().map(|&value| key(value));
        self.sort_with_ties(len, |index| row(index)[0], |a, b| keys(a).cmp(keys(b)));
    }

    /// The index that comes at `place`.
    #[inline]
    pub fn at(&self, place: usize) -> usize {
        self.keys[place] as usize
    }

    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator {
        self.keys.iter().map(|&index| index as usize)
    }
}

/// An integer that sorts as `value` does.
#[inline(always)]
fn key(value: f64) -> u64 {
    // Adding zero turns -0 into +0.
    let bits = (value + 0.0).to_bits();
    bits ^ ((bits as i64 >> 63) as u64 | 1 << 63)
}
