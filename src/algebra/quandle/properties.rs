//! Properties read from the table. Each is invariant under LMlt, so one variable need only run over the orbits.

use super::Quandle;
use crate::algebra::{NO_POINT, Point, Verdict, Witness};
use crate::control::checkpoint;

impl Quandle {
    /// Whether there is one orbit.
    pub fn connected(&self) -> Verdict {
        self.orbits().firsts().nth(1).map_or(Ok(()), |y| {
            Err(Witness::NotConnected {
                x: 0.into(),
                y: y.into(),
            })
        })
    }

    /// Whether the columns of the table are permutations too.
    pub fn latin(&self) -> Verdict {
        // If one column is a permutation then the quandle is connected, and the other columns are its conjugates.
        let mut row_with = vec![NO_POINT; self.order()];
        for y in 0..self.order() {
            let x = std::mem::replace(&mut row_with[self.op(y, 0)], y as Point);
            if x != NO_POINT {
                return Err(Witness::NotLatin {
                    x: x.into(),
                    y: y.into(),
                    z: 0.into(),
                });
            }
        }
        Ok(())
    }

    /// Whether all rows differ.
    pub fn faithful(&self) -> Verdict {
        let pair = self.cayley_kernel().related_pair();
        pair.map_or(Ok(()), |(x, y)| {
            Err(Witness::NotFaithful {
                x: x.into(),
                y: y.into(),
            })
        })
    }

    /// Whether x * (x * y) = y always.
    pub fn involutory(&self) -> Verdict {
        for x in self.lmlt_generators() {
            checkpoint();
            if let Some(y) = (0..self.order()).find(|&y| self.op(x, self.op(x, y)) != y) {
                return Err(Witness::NotInvolutory {
                    x: x.into(),
                    y: y.into(),
                });
            }
        }
        Ok(())
    }

    /// Whether (x * y) * z = y * z always, that is, each orbit lies within a block of the Cayley kernel.
    pub fn two_reductive(&self) -> Verdict {
        let kernel = self.cayley_kernel();
        for x in self.lmlt_generators() {
            checkpoint();
            if let Some(y) = (0..self.order()).find(|&y| !kernel.related(self.op(x, y), y)) {
                let z = (0..self.order()).find(|&z| self.op(self.op(x, y), z) != self.op(y, z));
                let z = z.expect("rows in different blocks differ");
                return Err(Witness::NotTwoReductive {
                    x: x.into(),
                    y: y.into(),
                    z: z.into(),
                });
            }
        }
        Ok(())
    }
}
