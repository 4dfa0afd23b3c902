use super::*;
use crate::explain::{Answer, InterpolateView, Query, Request, Session, Snapshot, Zero};
use crate::scenario::Scenario;

const DAMAGED: [&str; 8] = [
    "q=2&m=6&n=5&edits=damage:2,1,7",
    "q=3&m=4&n=3&edits=damage:1,1,7;mix:3",
    "q=4&m=3&n=3&edits=damage:1,1,7;mix:3",
    "q=5&m=3&n=2&k=1&s=3&edits=damage:2,1,7",
    "m=4&n=4&k=2&edits=damage:5,2,2",
    "code=gabidulin&m=6&n=6&k=2&edits=damage:2,0,1",
    "code=folded&edits=damage:2,0,1",
    "code=mv&edits=damage:1,0,1",
];

fn instance(link: &str) -> Instance {
    Instance::new(&Scenario::parse(&format!("#{link}")).unwrap().0).unwrap()
}

fn open(link: &str) -> Snapshot {
    let request =
        Request { scenario: Scenario::parse(&format!("#{link}")).unwrap().0, query: Query::Show };
    match Session::new(|| 0.0).answer(&request, &mut |_, _, _| ()) {
        Answer::Shown(snapshot) => *snapshot,
        other => panic!("{other:?}"),
    }
}

fn interpolation(link: &str) -> InterpolateView {
    open(&format!("{link}&stage=interpolate")).interpolate.unwrap()
}

#[test]
fn each_corner_is_one_vector_of_the_spaces_that_its_mark_names() {
    for (link, space) in DAMAGED.iter().flat_map(|l| [(l, Space::Received), (l, Space::Points)]) {
        let instance = instance(link);
        let scene = Scene::new(&instance, space).unwrap();
        let field = scene.field;
        let [sent, received] = [&scene.sent, &scene.listed].map(|rows| {
            Span::of(field, scene.width, &rows.iter().flatten().cloned().collect::<Vec<_>>())
        });
        assert_eq!(scene.tiles.kept + scene.tiles.injected, received.dimension(), "{link}");
        for corner in 0..scene.tiles.corners().unwrap() {
            let (vector, kind) = (scene.vector(corner), scene.tiles.kind(corner));
            assert_eq!(scene.corner(&vector), Some(corner), "{link}");
            assert_eq!(
                [&sent, &received].map(|span| span.reduce(field, &mut vector.clone())),
                [kind != RowKind::Injected, kind != RowKind::Erased],
                "{link}"
            );
            assert_eq!(scene.recipe(corner).unwrap().1.last().unwrap_or(&0), &corner, "{link}");
        }
    }
}

#[test]
fn the_tiles_have_the_damage_that_the_decoder_measures() {
    for link in DAMAGED.iter().chain(&[
        "received=&message=1,1",
        "m=40&n=30&edits=damage:9,4,1",
        "q=257&m=2",
    ]) {
        let snapshot = open(&format!("{link}&stage=channel"));
        let (tiles, summary) = (snapshot.channel.unwrap().tiles, snapshot.summary);
        assert_eq!(
            (tiles.injected, tiles.erased, tiles.kept + tiles.injected),
            (summary.damage.errors, summary.damage.erasures, summary.rows),
            "{link}"
        );
    }
}

#[test]
fn mixing_changes_the_edges_and_no_corner() {
    for (space, plain, mixed) in [
        (Space::Sent, "q=3&m=4&n=2", "&mix=1"),
        (Space::Received, "m=6&n=3&edits=damage:1,0,1", ";mix:1;mix:2"),
    ] {
        let instances = [instance(plain), instance(&format!("{plain}{mixed}"))];
        let [before, after] = instances.each_ref().map(|one| Scene::new(one, space).unwrap());
        assert_eq!(before.basis, after.basis);
        assert_ne!(before.tiles.packets, after.tiles.packets);
        assert_ne!(before.tiles.mixed, after.tiles.mixed);
        let mut joined = after.tiles.mixed;
        joined.sort_unstable();
        assert_eq!(joined, before.tiles.mixed);
    }
}

#[test]
fn each_point_multiplies_the_zeros_by_q() {
    for link in &DAMAGED[..7] {
        for step in 0..=interpolation(link).steps {
            let view = interpolation(&format!("{link}&step={step}"));
            let asked =
                view.zeros.iter().filter(|&&zero| matches!(zero, Zero::Earlier | Zero::Fresh));
            assert_eq!(asked.count(), view.tiles.unwrap().size(step), "{link}");
        }
    }
}

#[test]
fn e_is_zero_for_just_the_messages_that_the_decoder_finds() {
    let odd = [
        "received=&message=1,1",
        "code=mv&c=2&edits=damage:0,1,1",
        "code=mv&c=2&edits=damage:1,0,3",
    ];
    for link in DAMAGED.iter().chain(&odd) {
        let snapshot = open(&format!("{link}&stage=interpolate&step=last"));
        let (view, summary) = (snapshot.interpolate.unwrap(), snapshot.summary);
        let sent = view.roots.sent.unwrap();
        let is_solution = crate::run(&snapshot.link).unwrap().is_recovered();
        assert_eq!(sent.degree.is_none(), is_solution, "{link}");
        assert!(!summary.guaranteed || sent.counted >= summary.d, "{link}");
        assert!(sent.degree.is_some() || !view.zeros.contains(&Zero::No), "{link}");
        for message in [sent, view.roots.guess] {
            assert!(message.forced <= message.roots, "{link}");
            assert!(message.degree.is_none_or(|most| message.counted.max(message.roots) <= most));
            assert!(message.values.iter().all(|sample| !sample.is_forced || sample.height == 0));
            let zeros = message.values.iter().filter(|sample| sample.value == "0").count();
            let all = summary.parameters.q().pow(message.roots as u32) as usize;
            assert!(!view.roots.is_whole_field || zeros == all, "{link}");
        }
    }
}

#[test]
fn a_guess_that_does_not_fit_is_named_and_replaced() {
    for (guess, fault) in [("11,32", None), ("1", Some("k = 2")), ("64,0", Some("64"))] {
        let roots = interpolation(&format!("message=11,32&guess={guess}")).roots;
        assert_eq!(roots.guess.degree.is_none(), fault.is_none());
        assert_eq!(roots.fault.is_some(), fault.is_some());
        assert!(fault.is_none_or(|word| roots.fault.unwrap().contains(word)));
    }
}

#[test]
fn the_receivers_pictures_do_not_depend_on_what_was_sent() {
    let received = "m=4&n=3&received=1,9,3;2,4,7;4,1,1;1,2,2&receiver=on";
    let [one, other] = ["1,0", "9,5"].map(|message| format!("{received}&message={message}"));
    assert_eq!(interpolation(&one), interpolation(&other));
    let tiles = |link: &str| open(&format!("{link}&stage=channel")).channel.unwrap().tiles;
    assert_eq!(tiles(&one), tiles(&other));
    assert_eq!((tiles(&one).is_divided, tiles(&one).kept), (false, 4));
}

#[test]
fn the_lit_corners_are_those_that_testing_each_one_finds() {
    for link in DAMAGED {
        let run = crate::scenario::Run::new(instance(link), || 0.0, &mut |_, _, _| ()).unwrap();
        let (scene, solved) =
            (Scene::new(&run.instance, Space::Points).unwrap(), &run.decoding.solved);
        let all: Vec<Row> =
            (0..scene.tiles.corners().unwrap()).map(|at| scene.vector(at)).collect();
        let mut q = solved.generators[0].clone();
        // Without its X part, Q is zero on only some of the corners.
        q.0[0].0.clear();
        let is_zero = q.evaluate(scene.field, &all).into_iter().map(|value| value.is_zero());
        assert!(scene.zeros(&q, &[]).iter().map(|&zero| zero != Zero::No).eq(is_zero), "{link}");
        let some = [&solved.system.points[..2], &all[all.len() / 9..][..1]].concat();
        let span = Span::of(scene.field, scene.width, &some);
        for (corner, light) in scene.shared_with(&some).into_iter().enumerate() {
            let arrived = scene.tiles.kind(corner) != RowKind::Erased;
            let is_shared = arrived && span.reduce(scene.field, &mut all[corner].clone());
            assert_eq!(light != Zero::No, is_shared, "{link}");
        }
    }
}
