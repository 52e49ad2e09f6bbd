//! The store of corners behind the box decomposition, built for one question: which of them are
//! above a point on every axis?
//!
//! Four ranks share a 64-bit word. Their top bits are spare, so one addition compares all four.
//! Unlike arrays of 16-bit lanes, this compiles to good vector code for WebAssembly too.

use super::hypervolume::Work;

/// From 1 for the points. The reference point comes last, and 0 is below everything.
pub(super) type Rank = i16;

const WORDS: usize = 16;
/// Slots that are stored, and compared, together.
const BLOCK: usize = 4 * WORDS;
const ONES: u64 = 0x0001_0001_0001_0001;
const TOP_BITS: u64 = ONES << 15;

/// Corners in numbered slots. An empty slot has rank 0 on the first axis, so it is above nothing.
#[derive(Clone, Debug, Default)]
pub(super) struct Corners {
    /// For each block of slots, one array per axis.
    blocks: Vec<[u64; WORDS]>,
    empty: Vec<usize>,
}

/// The block of a slot, its word in that block, and its first bit in that word.
#[inline(always)]
fn locate(slot: usize) -> (usize, usize, usize) {
    (slot / BLOCK, slot % WORDS, slot % BLOCK / WORDS * 16)
}

impl Corners {
    pub fn clear(&mut self) {
        self.blocks.clear();
        self.empty.clear();
    }

    #[inline(always)]
    pub fn add(&mut self, axes: usize, rank: impl Fn(usize) -> Rank) {
        let (block, word, shift) = locate(self.empty.pop().unwrap_or_else(|| self.grow(axes)));
        for (axis, words) in self.blocks[block * axes..][..axes].iter_mut().enumerate() {
            words[word] = words[word] & !(0xffff << shift) | (rank(axis) as u64) << shift;
        }
    }

    /// Appends a block and returns its first slot.
    #[cold]
    fn grow(&mut self, axes: usize) -> usize {
        let first = self.blocks.len() / axes * BLOCK;
        self.blocks.resize(self.blocks.len() + axes, [0; WORDS]);
        self.empty.extend((first + 1..first + BLOCK).rev());
        first
    }

    /// Moves the corner in `slot` to `corner`.
    #[inline(always)]
    pub fn take(&mut self, slot: usize, corner: &mut [Rank]) {
        let (block, word, shift) = locate(slot);
        let block = &mut self.blocks[block * corner.len()..][..corner.len()];
        for (rank, words) in corner.iter_mut().zip(&*block) {
            *rank = (words[word] >> shift) as Rank;
        }
        block[0][word] &= !(0xffff << shift);
        self.empty.push(slot);
    }

    /// The work of one [`find_above`](Self::find_above).
    pub fn search_work(&self) -> Work {
        4 * self.blocks.len() as Work
    }

    /// Overwrites `slots` with those whose corner is above `point` on every axis.
    #[inline(always)]
    pub fn find_above(&self, point: &[Rank], slots: &mut Vec<usize>) {
        slots.clear();
        for (index, block) in self.blocks.chunks_exact(point.len()).enumerate() {
            let mut above = [TOP_BITS; WORDS];
            for (words, &rank) in block.iter().zip(point) {
                // Adding this carries into the top bit of just the higher ranks.
                let headroom = (Rank::MAX - rank) as u64 * ONES;
                above.iter_mut().zip(words).for_each(|(above, word)| *above &= word + headroom);
            }
            if above.iter().fold(0, |any, word| any | word) == 0 {
                continue;
            }
            let mut found = above.iter().fold(0, |found, word| found >> 1 | word);
            while found != 0 {
                slots.push(index * BLOCK + found.trailing_zeros() as usize);
                found &= found - 1;
            }
        }
    }
}
