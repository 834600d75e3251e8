//! The meshes on given groups.

use super::census::part;
use super::typed_mesh::groups;
use crate::algebra::AbelianGroup;
use crate::algebra::catalogue::Part;
use crate::algebra::quandle::{MeshData, MeshSearch};
use crate::control::Task;
use crate::formats::Labelled;
use crate::lang::eval::{Call, Command};
use crate::lang::failure::Result;
use crate::lang::value::{Census, Iter, List, Search, Value};

pub(crate) const COMMANDS: &[Command] = &[
    Command {
        name: "meshes",
        forms: &[&["groups"], &["groups", "part", "parts"]],
        about: "Every mesh on these fibres, isomorphic or not, and decomposable or not, generated as it is \
                read.",
        example: ("len meshes([Z_3, Z_3])", "27"),
        run: meshes,
    },
    Command {
        name: "random_mesh",
        forms: &[&["groups", "seed"]],
        about: "A mesh on these fibres, the same for a seed. Any may come, but not all are equally likely: on \
                many or unlike fibres, most maps are zero.",
        example: ("order random_mesh([Z_9, Z_9], 1)", "18"),
        run: random_mesh,
    },
];

#[derive(Debug)]
struct Meshes(Vec<AbelianGroup>);

impl Census for Meshes {
    /// The groups decide the order. Every share makes the whole search, which costs little beside work on its meshes.
    fn of_order(&self, _order: usize, part: Part) -> Iter<'_> {
        let mut search = MeshSearch::new(&self.0).expect("the groups have been checked");
        let progress = Task::start("meshes".into(), 0);
        let in_share = (0..).map_while(move |index| {
            progress.reach(index);
            search
                .advance()
                .then(|| part.has(index).then(|| search.mesh()))
        });
        Box::new(
            in_share
                .fuse()
                .flatten()
                .map(|mesh| Ok(Labelled::mesh(mesh).into())),
        )
    }
}

fn meshes(call: &mut Call<'_>) -> Result<Value> {
    let groups = groups(call)?;
    let order = MeshData::new(&groups)?.trusted().order();
    let search = Search {
        census: Box::new(Meshes(groups)),
        orders: vec![order],
        part: part(call)?,
    };
    Ok(List::Stream(Box::new(search)).into())
}

fn random_mesh(call: &mut Call<'_>) -> Result<Value> {
    let search = MeshSearch::new(&groups(call)?)?;
    Ok(Labelled::mesh(search.random(call.seed(1)?)).into())
}
