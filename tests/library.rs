//! The library as another crate sees it. Only the public interface is used.

use std::fmt::{Debug, Display};
use std::hash::Hash;

use qsh::algebra::{
    AbelianGroup, Aff, BigInt, Catalogue, Control, Cover, Embedding, Error, LimitExceeded,
    MedialClass, Mesh, Partition, Perm, PermGroup, Quandle, Stop, Term, Verdict, Witness,
};

/// Every item of release 0.1.0, with its exact type. If this module fails to compile, a program that was written
/// against that release does too.
#[allow(clippy::type_complexity, reason = "the types are what is tested")]
mod released {
    use super::*;

    const _: () = {
        let _: fn(Vec<u8>) -> Result<AbelianGroup, Error> = AbelianGroup::new;
        let _: fn([BigInt; 2]) -> Result<AbelianGroup, Error> = AbelianGroup::new;
        let _: fn(&AbelianGroup) -> &[BigInt] = AbelianGroup::moduli;
        let _: fn(&AbelianGroup) -> &BigInt = AbelianGroup::order;
        let _: fn(&AbelianGroup, &BigInt) -> Vec<BigInt> = AbelianGroup::element;

        let _: fn(&AbelianGroup, Vec<Vec<BigInt>>) -> Result<Aff, Error> = Aff::new;
        let _: fn(BigInt, i32) -> Result<Aff, Error> = Aff::cyclic;
        let _: fn(&Aff) -> &AbelianGroup = Aff::group;
        let _: fn(&Aff) -> &[Vec<BigInt>] = Aff::matrix;
        let _: fn(&Aff) -> &BigInt = Aff::order;
        let _: fn(&Aff, &BigInt, &BigInt) -> BigInt = Aff::op;
        let _: fn(&Aff, &BigInt, &BigInt) -> BigInt = Aff::left_divide;
        let _: fn(&Aff) -> Result<&Quandle, LimitExceeded> = Aff::table;

        let _: fn(&mut Catalogue, usize, usize) -> Result<Option<Quandle>, LimitExceeded> =
            Catalogue::get;
        let _: fn(&mut Catalogue, usize) -> Result<usize, LimitExceeded> = Catalogue::count;
        let _: fn(&mut Catalogue, &Quandle) -> Result<usize, LimitExceeded> = Catalogue::identify;

        let _: fn(&Cover) -> &Aff = Cover::source;
        let _: fn(&Cover, &BigInt) -> usize = Cover::apply;
        let _: fn(&Embedding) -> &Aff = Embedding::target;
        let _: fn(&Embedding) -> &[BigInt] = Embedding::images;

        let _: fn(&Mesh) -> &Quandle = Mesh::sum;
        let _: fn(&Mesh) -> Vec<AbelianGroup> = Mesh::groups;
        let _: fn(&Mesh) -> Verdict = Mesh::indecomposable;
        let _: fn(&Mesh) -> Verdict = Mesh::coset;

        let _: fn(Vec<char>) -> Partition = Partition::from_keys::<char>;
        let _: fn(&Partition) -> usize = Partition::block_count;
        let _: fn(&Partition, usize) -> usize = Partition::block_of;
        let _: fn(&Partition) -> Vec<Vec<usize>> = Partition::blocks;

        let _: fn(&Perm) -> usize = Perm::degree;
        let _: fn(&Perm, usize) -> usize = Perm::apply;
        let _: fn(&Perm) -> Vec<Vec<usize>> = Perm::cycles;

        let _: fn(&PermGroup) -> &[Perm] = PermGroup::generators;
        let _: fn(&PermGroup) -> BigInt = PermGroup::order;
        let _: fn(&PermGroup, &Perm) -> bool = PermGroup::contains;
        let _: fn(&PermGroup, usize) -> Result<PermGroup, Error> = PermGroup::stabilizer;
        let _: fn(&PermGroup, &PermGroup) -> Result<PermGroup, Error> = PermGroup::centralizer;
        let _: fn(&PermGroup) -> PermGroup = PermGroup::center;
        let _: fn(&PermGroup) -> PermGroup = PermGroup::derived;
        let _: fn(&PermGroup) -> Vec<PermGroup> = PermGroup::derived_series;
        let _: fn(&PermGroup) -> Vec<PermGroup> = PermGroup::lower_central_series;
        let _: fn(&PermGroup) -> Partition = PermGroup::orbits;
        let _: fn(&PermGroup) -> Verdict = PermGroup::abelian;
        let _: fn(&PermGroup) -> Verdict = PermGroup::semiregular;
        let _: fn(&PermGroup) -> Result<Vec<BigInt>, Witness> = PermGroup::invariants;

        let _: fn(&[Vec<usize>]) -> Result<Quandle, Error> = Quandle::from_rows;
        let _: fn(&[[usize; 3]]) -> Result<Quandle, Error> = Quandle::from_rows;
        let _: fn(&Quandle) -> usize = Quandle::order;
        let _: fn(&Quandle, usize, usize) -> usize = Quandle::op;
        let _: fn(&Quandle, usize, usize) -> usize = Quandle::left_divide;
        let _: fn(&Quandle, usize) -> Perm = Quandle::translation;
        let _: fn(&Quandle) -> &Partition = Quandle::cayley_kernel;
        let _: fn(&Quandle) -> &Partition = Quandle::orbits;
        let _: fn(&Quandle) -> &PermGroup = Quandle::dis;
        let _: fn(&Quandle) -> &PermGroup = Quandle::lmlt;
        let _: fn(&Quandle) -> PermGroup = Quandle::aut;
        let _: fn(&Quandle) -> Quandle = Quandle::canonical;
        let _: fn(&Quandle, &Quandle) -> Option<Vec<usize>> = Quandle::isomorphism;
        let _: fn(&Quandle) -> Result<Cover, Witness> = Quandle::cover;
        let _: fn(&Quandle) -> Result<Cover, Witness> = Quandle::transversal_cover;
        let _: fn(&Quandle) -> Result<Embedding, Witness> = Quandle::embed;
        let _: fn(&Quandle) -> Result<(Mesh, Vec<usize>), Witness> = Quandle::mesh_form;
        let _: fn(&Quandle, &[(usize, usize)]) -> Partition = Quandle::congruence_generated_by;
        let _: fn(&Quandle, &[usize]) -> Option<(Quandle, Vec<usize>)> = Quandle::subquandle;
        let _: fn(&Quandle, u64) -> Quandle = Quandle::shuffled;
        let _: fn(&Quandle, &Partition) -> Result<Quandle, Error> = Quandle::quotient;
        let _: [fn(&Quandle) -> Result<(), Witness>; 11] = [
            Quandle::affine,
            Quandle::affine_image,
            Quandle::connected,
            Quandle::faithful,
            Quandle::involutory,
            Quandle::latin,
            Quandle::medial,
            Quandle::quasi_affine,
            Quandle::semiregular,
            Quandle::tiny,
            Quandle::two_reductive,
        ];

        let _: [fn(LimitExceeded) -> Error; 2] = [Error::Limit, Error::from];
        let _: [fn(Witness) -> Error; 2] = [Error::Refuted, Error::from];
        let _: fn(String) -> Error = Error::Invalid;
    };

    const fn shared<T: Debug + Send + Sync + Unpin + std::panic::UnwindSafe>() {}
    const fn value<T: Clone + std::panic::RefUnwindSafe>() {}
    const fn comparable<T: Eq>() {}
    const fn key<T: Eq + Hash>() {}
    const fn ordered<T: Ord>() {}
    const fn printable<T: Display>() {}
    const fn error<T: std::error::Error>() {}
    const fn with_default<T: Default>() {}

    type Maps = (Cover, Embedding, Perm);
    type Structures = (AbelianGroup, Aff, Mesh, Partition, PermGroup, Quandle);
    type Refusals = (Error, LimitExceeded, Witness);

    const _: () = {
        shared::<(Maps, Structures, Refusals, Catalogue)>();
        value::<(Maps, Structures, Refusals)>();
        comparable::<(Quandle, Witness, LimitExceeded)>();
        key::<(AbelianGroup, Partition, Perm)>();
        ordered::<Perm>();
        printable::<AbelianGroup>();
        printable::<Aff>();
        error::<Error>();
        error::<LimitExceeded>();
        with_default::<Catalogue>();
    };

    #[rustfmt::skip]
    const _: fn(usize, &dyn Fn() -> BigInt, &dyn Fn() -> Perm) -> Vec<Witness> = |x, big, perm| vec![
        Witness::NotIdempotent { x, product: x },
        Witness::NotBijective { x, y: x, z: x, product: x },
        Witness::NotDistributive { x, y: x, z: x, left: x, right: x },
        Witness::NotMedial { x, y: x, at: x },
        Witness::NotTiny { x, y: x },
        Witness::NotSemiregular { perm: perm(), fixed: x },
        Witness::NotAbelian { p: perm(), q: perm() },
        Witness::NotConnected { x: big(), y: big() },
        Witness::NotLatin { x: big(), y: big(), z: big() },
        Witness::NotFaithful { x: big(), y: big() },
        Witness::NotInvolutory { x: big(), y: big() },
        Witness::NotTwoReductive { x: big(), y: big(), z: big() },
        Witness::UnevenKernel { x, y: x },
        Witness::NotCongruence { a: x, b: x, c: x, d: x },
        Witness::NotHomomorphism { x, y: x },
        Witness::Decomposable { x },
        Witness::NotCoset { x, y: x },
        Witness::OrbitMissed { x },
        Witness::NotMultitransversal { x, y: x, counts: [x, x] },
    ];
}

fn dihedral(n: usize) -> Quandle {
    Aff::cyclic(n, -1).unwrap().table().unwrap().clone()
}

fn perm(images: &[usize]) -> Perm {
    Perm::new(images).unwrap()
}

/// Every quandle of order at most 4, relabelled.
fn small_quandles() -> Vec<Quandle> {
    let mut catalogue = Catalogue::default();
    let mut all = Vec::new();
    for order in 1..=4 {
        all.extend(catalogue.share(order, 0, 1).unwrap().map(|q| q.shuffled(7)));
    }
    assert_eq!(all.len(), 12);
    all
}

/// Every map from `0..n` to `0..m`.
fn all_maps(n: usize, m: usize) -> Vec<Vec<usize>> {
    let map = |index: usize| (0..n as u32).map(|x| index / m.pow(x) % m).collect();
    (0..m.pow(n as u32)).map(map).collect()
}

#[test]
fn permutations_multiply_with_the_right_factor_first() {
    let elements: Vec<Perm> = PermGroup::sym(4).unwrap().elements().collect();
    assert_eq!(elements.len(), 24);
    for p in &elements {
        assert!(p.compose(&p.inverse()).unwrap().is_identity());
        assert!(p.pow(&p.order()).is_identity());
        assert_eq!(Perm::try_from_cycles(4, &p.cycles()).unwrap(), *p);
        for q in &elements {
            let product = p.compose(q).unwrap();
            assert!((0..4).all(|x| product.apply(x) == p.apply(q.apply(x))));
        }
    }
}

#[test]
fn groups_of_the_least_degrees_are_trivial() {
    for degree in 0..=1 {
        let identity = Perm::try_from_cycles(degree, &[vec![]]).unwrap();
        let generated = PermGroup::generated_by(degree, std::slice::from_ref(&identity));
        for group in [PermGroup::sym(degree), PermGroup::alt(degree), generated] {
            let group = group.unwrap();
            assert!(group.elements().eq([identity.clone()]));
            assert_eq!(group.semiregular(), Ok(()));
            assert_eq!(group.invariants(), Ok(Vec::new()));
            assert_eq!(Quandle::core(&group).unwrap().0.order(), 1);
            let (cosets, _) = Quandle::cosets(&group, &group, &identity).unwrap();
            assert_eq!(cosets.order(), 1);
        }
    }
}

#[test]
fn malformed_input_is_an_error() {
    let (swap, cycle) = (perm(&[1, 0, 2]), perm(&[1, 2, 0]));
    let (sym, alt) = (PermGroup::sym(3).unwrap(), PermGroup::alt(3).unwrap());
    let of_swap = PermGroup::generated_by(3, std::slice::from_ref(&swap)).unwrap();
    let trivial = |degree| PermGroup::generated_by(degree, &[]).unwrap();
    let q = dihedral(3);
    let with_gap = [Term::Variable(0), Term::Variable(usize::MAX)];
    let refusals = [
        Perm::new(&[0, 0]).err(),
        Perm::new(&[1, 65_536]).err(),
        Perm::try_from_cycles(3, &[vec![0, 3]]).err(),
        Perm::try_from_cycles(3, &[vec![0, 1, 0]]).err(),
        swap.compose(&perm(&[1, 0])).err(),
        PermGroup::generated_by(4, std::slice::from_ref(&swap)).err(),
        Quandle::conjugacy_class(&alt, &swap).err(),
        Quandle::cosets(&alt, &of_swap, &swap).err(),
        Quandle::cosets(&sym, &of_swap, &cycle).err(),
        Quandle::cosets(&of_swap, &trivial(3), &cycle).err(),
        Quandle::cosets(&sym, &trivial(2), &cycle).err(),
        Quandle::cosets(&sym, &trivial(3), &perm(&[0])).err(),
        q.check_homomorphism(&q, &[0, 1]).err(),
        q.check_homomorphism(&q, &[0, 1, 3]).err(),
        q.multitransversal_cover(&[0, 1, 3]).err(),
        q.counterexample_to(&with_gap).err(),
        Aff::alexander(&5.into(), &[]).err(),
        Aff::alexander(&0.into(), &[1.into(), 1.into()]).err(),
        Catalogue::default().share(0, 0, 1).err(),
        Catalogue::default().share(3, 0, 0).err(),
    ];
    for (case, refusal) in refusals.iter().enumerate() {
        assert!(matches!(refusal, Some(Error::Invalid(_))), "case {case}");
    }
}

#[test]
fn oversized_input_meets_a_limit() {
    let refusals = [
        Perm::new(&Vec::from_iter(0..70_000)).err(),
        Perm::try_from_cycles(usize::MAX, &[]).err(),
        PermGroup::generated_by(usize::MAX, &[]).err(),
        PermGroup::sym(usize::MAX).err(),
        PermGroup::alt(usize::MAX).err(),
        Quandle::conjugation(&PermGroup::sym(30).unwrap()).err(),
        Catalogue::default().share(usize::MAX, 0, 1).err(),
        Aff::all_of_order(usize::MAX).err().map(Error::from),
    ];
    for (case, refusal) in refusals.iter().enumerate() {
        assert!(matches!(refusal, Some(Error::Limit(_))), "case {case}");
    }
}

#[test]
fn connected_quandles_are_found_by_their_numbers() {
    let all = Quandle::connected_of_order(12).unwrap();
    assert_eq!(all[6].canonical().connected_number().unwrap(), 7);
    assert!(Quandle::connected_of_order(0).unwrap().is_empty());
    assert!(Quandle::connected_of_order(48).is_err());
}

#[test]
fn medial_classes_list_what_they_count() {
    for class in [
        MedialClass::All,
        MedialClass::AffineImages,
        MedialClass::QuasiAffine,
    ] {
        for order in 0..=6 {
            assert_eq!(
                class.count(order),
                Ok(class.list(order).unwrap().count().into())
            );
        }
        assert!(class.count(48).is_err() && class.list(48).is_err());
    }
}

#[test]
fn homomorphisms_are_those_of_the_definition() {
    let quandles = small_quandles();
    for q in &quandles {
        for r in &quandles {
            let n = q.order();
            let mut expected = Vec::new();
            for h in all_maps(n, r.order()) {
                let respects = |x, y| h[q.op(x, y)] == r.op(h[x], h[y]);
                let is_homomorphism = (0..n).all(|x| (0..n).all(|y| respects(x, y)));
                assert_eq!(q.check_homomorphism(r, &h).is_ok(), is_homomorphism);
                if is_homomorphism {
                    expected.push(h);
                }
            }
            let mut listed: Vec<Vec<usize>> = q.all_homomorphisms(r).unwrap().collect();
            listed.sort();
            expected.sort();
            assert_eq!(listed, expected);

            for (found, size) in [(q.monomorphism(r), n), (q.epimorphism(r), r.order())] {
                let fits = |h: &Vec<usize>| Partition::from_keys(h).block_count() == size;
                assert_eq!(found.is_some(), expected.iter().any(fits));
                assert!(found.is_none_or(|h| fits(&h) && expected.contains(&h)));
            }
        }
    }
}

#[test]
fn lattices_are_those_of_the_definition() {
    for q in small_quandles() {
        let n = q.order();
        let partitions = all_maps(n, n).into_iter().map(Partition::from_keys);
        let mut expected: Vec<_> = partitions
            .filter(|partition| q.quotient(partition).is_ok())
            .map(|partition| partition.blocks())
            .collect();
        expected.sort();
        expected.dedup();
        let mut listed: Vec<_> = q.all_congruences().unwrap().map(|p| p.blocks()).collect();
        listed.sort();
        assert_eq!(listed, expected);

        let subset = |bits: usize| (0..n).filter(|x| bits >> x & 1 == 1).collect();
        let is_closed = |s: &Vec<usize>| {
            s.iter()
                .all(|&x| s.iter().all(|&y| s.contains(&q.op(x, y))))
        };
        let mut expected: Vec<Vec<usize>> = (1..1 << n).map(subset).filter(is_closed).collect();
        expected.sort();
        let mut listed: Vec<Vec<usize>> = q.all_subracks().unwrap().collect();
        listed.sort();
        assert_eq!(listed, expected);
    }
}

#[test]
fn another_thread_can_watch_and_stop_one_computation_alone() {
    let control = Control::new();
    let mut catalogue = Catalogue::default();
    std::thread::scope(|threads| {
        let search = threads.spawn(|| control.run(|| catalogue.count(10)));
        let progress = loop {
            match control.progress() {
                Some(progress) if progress.done > 0 => break progress,
                _ => std::thread::yield_now(),
            }
        };
        assert_eq!(progress.total, 102_771);
        control.stop();
        let other = Control::new().run(|| Catalogue::default().count(6));
        assert_eq!(other, Ok(Ok(73)));
        assert_eq!(search.join().unwrap(), Err(Stop::Interrupt));
    });
    assert_eq!(control.progress(), None);

    // The stopped catalogue goes on from where it was, with the same numbers as a fresh one.
    control.reset();
    let resumed = control.run(|| catalogue.get(10, 100)).unwrap();
    assert_eq!(resumed, Catalogue::default().get(10, 100));
}

#[test]
fn a_stop_leaves_no_half_computed_answer() {
    let q = dihedral(9);
    let control = Control::new();
    let outcome = control.run(|| {
        control.stop();
        q.aut().order()
    });
    assert_eq!(outcome, Err(Stop::Interrupt));
    assert_eq!(q.aut().order(), BigInt::from(54));
}
