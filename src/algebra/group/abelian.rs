//! Deciding commutativity orbit by orbit, in time that does not depend on the group's order.

use std::borrow::Cow;

use super::Perm;
use crate::algebra::Partition;
use crate::control::checkpoint;

/// Two generators, by index, and a point on which they fail to commute.
pub(crate) type Clash = (usize, usize, usize);

/// For each orbit of an abelian group, at most log₂ of its size generators that are transitive on it.
///
/// A transitive abelian group is its own centraliser. So once a few commuting generators are transitive on an orbit,
/// the others need commute only with those: O(n log n) for each generator, however many there are.
pub(crate) fn regular_generators<'a>(
    orbits: &Partition,
    count: usize,
    generator: impl Fn(usize) -> Cow<'a, Perm>,
) -> Result<Vec<Vec<usize>>, Clash> {
    let blocks = orbits.blocks();
    let mut chosen: Vec<Vec<usize>> = vec![Vec::new(); blocks.len()];
    // Layer k acts on each orbit as the k-th generator chosen for it.
    let mut layers: Vec<Perm> = Vec::new();
    let mut reached: Vec<Vec<usize>> = orbits.firsts().map(|base| vec![base]).collect();
    let mut is_reached: Vec<bool> = (0..orbits.size()).map(|x| orbits.leader(x) == x).collect();
    let differ = |p: &Perm, q: &Perm, x: usize| p.apply(q.apply(x)) != q.apply(p.apply(x));
    for g in 0..count {
        checkpoint();
        let perm = generator(g);
        for ((block, chosen), reached) in blocks.iter().zip(&mut chosen).zip(&mut reached) {
            if is_reached[perm.apply(block[0])] {
                continue;
            }
            for (layer, &h) in layers.iter().zip(chosen.iter()) {
                if let Some(&x) = block.iter().find(|&&x| differ(&perm, layer, x)) {
                    return Err((h, g, x));
                }
            }
            if chosen.len() == layers.len() {
                layers.push(Perm::identity(orbits.size()));
            }
            block
                .iter()
                .for_each(|&x| layers[chosen.len()].0[x] = perm.0[x]);
            chosen.push(g);
            let mut next = 0;
            while let Some(image) = reached.get(next).map(|&x| perm.apply(x)) {
                if !std::mem::replace(&mut is_reached[image], true) {
                    reached.push(image);
                }
                next += 1;
            }
        }
    }
    for g in 0..count {
        checkpoint();
        let perm = generator(g);
        for (k, layer) in layers.iter().enumerate() {
            if let Some(x) = (0..orbits.size()).find(|&x| differ(&perm, layer, x)) {
                return Err((chosen[orbits.block_of(x)][k], g, x));
            }
        }
    }
    Ok(chosen)
}
