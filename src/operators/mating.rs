//! Choosing parents.

use crate::rng::Rng;

/// Two different numbers below `count`, from one random word; both 0 if `count` is 1.
#[inline(always)]
pub fn two_of(rng: &mut Rng, count: usize) -> [usize; 2] {
    let bits = rng.bits();
    let below = |half: u32, count: usize| ((u64::from(half) * count as u64) >> 32) as usize;
    let first = below((bits >> 32) as u32, count);
    let second = below(bits as u32, count - 1);
    [first, second + usize::from(second >= first && count > 1)]
}

/// The winners of two binary tournaments among `count` members. The smaller `standing` wins, and
/// chance decides between equals.
#[inline(always)]
pub fn tournaments<Standing: PartialOrd>(
    rng: &mut Rng,
    count: usize,
    standing: impl Fn(usize) -> Standing,
) -> [usize; 2] {
    let mut winner = || {
        let [a, b] = two_of(rng, count);
        std::hint::select_unpredictable(standing(b) < standing(a), b, a)
    };
    [winner(), winner()]
}
