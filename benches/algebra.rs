//! The core's algorithms, each on a freshly relabelled table, so that nothing is cached.

use divan::Bencher;
use qsh::algebra::{AbelianGroup, Aff, BigInt, Catalogue, Perm, PermGroup, Quandle};

fn main() {
    divan::main();
}

/// Aff(Z_p^r, f), where f is block diagonal with the companion matrices of these monic polynomials, each given by
/// its lower coefficients from the constant up.
fn affine(p: u32, polynomials: &[&[i32]]) -> Quandle {
    let rank: usize = polynomials.iter().map(|polynomial| polynomial.len()).sum();
    let (mut matrix, mut start) = (vec![vec![BigInt::ZERO; rank]; rank], 0);
    for polynomial in polynomials {
        for (i, coefficient) in polynomial.iter().enumerate() {
            matrix[start + i][start + polynomial.len() - 1] = (-coefficient).into();
            if i > 0 {
                matrix[start + i][start + i - 1] = 1.into();
            }
        }
        start += polynomial.len();
    }
    Aff::new(&AbelianGroup::new(vec![p; rank]).unwrap(), matrix)
        .unwrap()
        .table()
        .unwrap()
        .clone()
}

/// The quandle with `pairs` orbits of two elements and then `singles` of one, where orbit i swaps orbit j if `swaps`.
fn two_reductive(pairs: usize, singles: usize, swaps: impl Fn(usize, usize) -> bool) -> Quandle {
    let order = 2 * pairs + singles;
    let orbit = |x: usize| if x < 2 * pairs { x / 2 } else { x - pairs };
    let product = |x: usize, y: usize| {
        y ^ usize::from(y < 2 * pairs && orbit(x) != orbit(y) && swaps(orbit(x), orbit(y)))
    };
    Quandle::from_rows(
        &(0..order)
            .map(|x| (0..order).map(|y| product(x, y)).collect())
            .collect::<Vec<Vec<usize>>>(),
    )
    .unwrap()
}

fn on_fresh<T>(bencher: Bencher<'_, '_>, q: &Quandle, work: impl Fn(&Quandle) -> T + Sync) {
    bencher
        .with_inputs(|| q.shuffled(1))
        .bench_refs(|q| work(q));
}

#[divan::bench_group(sample_count = 5, sample_size = 1)]
mod constructions {
    use super::{Bencher, Quandle, affine, on_fresh, two_reductive};

    const ORDERS: [usize; 3] = [256, 1024, 4096];

    /// Z_2^r with f of order r: not latin, and with as many cyclic factors as the order allows.
    fn table(order: usize) -> Quandle {
        let mut polynomial = vec![0; order.ilog2() as usize];
        polynomial[0] = 1;
        affine(2, &[&polynomial])
    }

    #[divan::bench(args = ORDERS)]
    fn check_axioms(bencher: Bencher<'_, '_>, order: usize) {
        let q = table(order).shuffled(1);
        let rows: Vec<Vec<usize>> = (0..order)
            .map(|x| (0..order).map(|y| q.op(x, y)).collect())
            .collect();
        bencher.bench(|| Quandle::from_rows(&rows).unwrap());
    }

    #[divan::bench(args = ORDERS)]
    fn cover(bencher: Bencher<'_, '_>, order: usize) {
        on_fresh(bencher, &table(order), |q| q.cover().unwrap());
    }

    #[divan::bench(args = ORDERS)]
    fn embed(bencher: Bencher<'_, '_>, order: usize) {
        on_fresh(bencher, &table(order), |q| q.embed().unwrap());
    }

    #[divan::bench(args = ORDERS)]
    fn affine_form(bencher: Bencher<'_, '_>, order: usize) {
        on_fresh(bencher, &table(order), |q| {
            q.affine().and_then(|()| q.cover()).unwrap()
        });
    }

    #[divan::bench(args = ORDERS)]
    fn mesh_form(bencher: Bencher<'_, '_>, order: usize) {
        on_fresh(bencher, &table(order), |q| q.mesh_form().unwrap());
    }

    /// Dis has order 2^(n/2 − 1).
    #[divan::bench(args = ORDERS)]
    fn mesh_form_with_exponential_dis(bencher: Bencher<'_, '_>, order: usize) {
        on_fresh(
            bencher,
            &two_reductive(order / 2, 0, |i, j| j == (i + 1) % (order / 2)),
            |q| q.mesh_form().unwrap(),
        );
    }

    /// Example 4.1 with k = 7 and n = 256, whose cover has 2,113,536 elements.
    #[divan::bench]
    fn cover_of_example_4_1(bencher: Bencher<'_, '_>) {
        let units = (1..=7).map(|place| 1_usize << (place % 7));
        let rows: Vec<usize> = units
            .chain((1..128).filter(|row: &usize| !row.is_power_of_two()))
            .collect();
        on_fresh(
            bencher,
            &two_reductive(7, 249, |i, j| {
                rows.get(i).is_some_and(|row| row >> j & 1 == 1)
            }),
            |q| q.cover().unwrap(),
        );
    }
}

#[divan::bench_group(sample_count = 5, sample_size = 1)]
mod isomorphism {
    use super::{Bencher, Quandle, affine, two_reductive};

    const KINDS: [&str; 5] = [
        "trivial",
        "nearly trivial",
        "like orbits",
        "latin over Z_2^8",
        "latin over Z_3^5",
    ];

    /// Two quandles of one kind that are not isomorphic, and where possible alike in their simple invariants.
    fn pair(kind: &str) -> [Quandle; 2] {
        // Orbits in cycles of this length, each swapping the next.
        let cycles = |len: usize| two_reductive(128, 0, |i, j| j == i - i % len + (i + 1) % len);
        match kind {
            "trivial" => [
                two_reductive(0, 256, |_, _| false),
                two_reductive(1, 254, |i, _| i == 1),
            ],
            "nearly trivial" => {
                [0, 1].map(|shift| two_reductive(2, 252, |i, j| i > 1 && (i + shift * j) % 2 == 0))
            }
            "like orbits" => [cycles(4), cycles(8)],
            "latin over Z_2^8" => [
                affine(2, &[&[1, 1, 0, 0], &[1, 1, 0, 0]]),
                affine(2, &[&[1, 1, 0, 0], &[1, 0, 0, 1]]),
            ],
            _ => [
                affine(3, &[&[2, 1], &[2, 1], &[1]]),
                affine(3, &[&[2, 1], &[2, 2], &[1]]),
            ],
        }
    }

    fn compare(bencher: Bencher<'_, '_>, q: &Quandle, r: &Quandle, expected: bool) {
        bencher
            .with_inputs(|| (q.shuffled(1), r.shuffled(2)))
            .bench_refs(|(q, r)| assert_eq!(q.isomorphism(r).is_some(), expected));
    }

    #[divan::bench(args = KINDS)]
    fn isomorphic(bencher: Bencher<'_, '_>, kind: &str) {
        let [q, _] = pair(kind);
        compare(bencher, &q, &q, true);
    }

    #[divan::bench(args = KINDS)]
    fn not_isomorphic(bencher: Bencher<'_, '_>, kind: &str) {
        let [q, r] = pair(kind);
        compare(bencher, &q, &r, false);
    }
}

#[divan::bench(args = [8, 9, 10], sample_count = 3, sample_size = 1)]
fn catalogue(order: usize) -> usize {
    Catalogue::default().count(order).unwrap()
}

/// The centre and both series, together, at order 1,024; the transpositions of Sym(45), which are not solvable, are 990.
#[divan::bench(args = ["affine", "2-reductive", "not solvable", "not medial"], sample_count = 3, sample_size = 1)]
fn center_and_series(bencher: Bencher<'_, '_>, kind: &str) {
    let catalogue = &mut Catalogue::default();
    let mut first_of_order = |order: usize, test: fn(&Quandle) -> bool| {
        (1..)
            .map_while(|k| catalogue.get(order, k).unwrap())
            .find(test)
            .unwrap()
    };
    let q = match kind {
        "affine" => affine(2, &[&[1, 0, 0, 1, 0, 0, 0, 0, 0, 0]]),
        "2-reductive" => two_reductive(512, 0, |i, j| j == (i + 1) % 512),
        "not solvable" => {
            let transpositions = Quandle::conjugacy_class(
                &PermGroup::sym(45).unwrap(),
                &Perm::try_from_cycles(45, &[vec![0, 1]]).unwrap(),
            );
            transpositions.unwrap().0
        }
        _ => {
            let small = first_of_order(4, |q| q.medial().is_err());
            let large = first_of_order(8, |q| q.medial().is_err() && q.faithful().is_ok());
            let product = small.product(&large).unwrap();
            product.product(&product).unwrap()
        }
    };
    on_fresh(bencher, &q, |q| {
        (q.center(), q.derived_series(), q.lower_central_series())
    });
}
