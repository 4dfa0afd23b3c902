//! Random linear network coding: where errors and erasures come from.
//!
//! A link carries a few packets, each a random GF(q)-combination of all that its tail node holds.
//! Every message meets the same coefficients.
//!
//! Every step is linear. So a route is found once, by sending unit vectors link by link, and each
//! arriving packet is then a known combination of the source's rows and the invented packets.
//!
//! Over a small field, random coefficients often lose a dimension by chance, and that would spoil
//! every message alike. So they are drawn again until as much arrives, true and false, as the
//! links can carry. That is what almost any coefficients do over a large field.

use super::network::{Faults, Graph};
use crate::algebra::{Row, Span, matrix};
use crate::code::{Code, Damage};
use crate::field::{Element, Field};
use crate::random::{Purpose, Random};

/// Row operations to spend on the search for coefficients, roughly.
const SEARCH_WORK: usize = 1 << 20;

/// A packet's combination of the source's rows as one element, then of the invented packets.
type Recipe = Row;

/// A network with its faults.
pub(crate) struct Network<'a> {
    pub graph: Graph,
    pub faults: Faults<'a>,
    pub seed: u32,
}

/// What one draw of the coefficients makes of a network, for one of its sinks.
pub(crate) struct Route {
    /// For each link, its packets and how many of them are polluted.
    pub loads: Vec<(usize, usize)>,
    /// `None` if the sink must invert the mixing and cannot.
    pub damage: Option<Damage>,
    /// The rows of the sink's word, as digits on the source's rows and then on invented packets.
    /// An erased row of a matrix has none.
    word: Vec<Vec<u32>>,
    invented: usize,
    /// The rank of what arrives: of its true part, of all of it, and of its false part.
    ranks: [usize; 3],
}

fn is_polluted(recipe: &Recipe) -> bool {
    !recipe[1..].iter().all(Element::is_zero)
}

impl Network<'_> {
    /// The first draw that loses nothing by chance, or else the best one tried, with its routes.
    pub fn best_draw(&self, code: &Code) -> (u32, [Route; 2]) {
        let rows = code.parameters.rows();
        let work = self.graph.links.len() * self.graph.packets_per_link(rows) * rows;
        let ranks = |routes: &[Route; 2]| routes.each_ref().map(|route| route.ranks);
        let mut best = (0, self.routes(code, 0));
        let most = self.graph.sinks.map(|sink| self.most_ranks(code, &best.1[0], sink));
        for draw in 1..(SEARCH_WORK / work).clamp(24, 600) as u32 {
            if ranks(&best.1) == most {
                break;
            }
            let routes = self.routes(code, draw);
            if ranks(&routes) > ranks(&best.1) {
                best = (draw, routes);
            }
        }
        best
    }

    /// The ranks that the links allow. Each is a maximum flow, and so the size of a least cut.
    fn most_ranks(&self, code: &Code, route: &Route, sink: usize) -> [usize; 3] {
        let least_cut = |true_rows: usize, counts_false: bool| {
            let size = |far_side: u32| {
                let is_far = |node: usize| node < 32 && far_side >> node & 1 == 1;
                let hostile = self.faults.hostile.iter().filter(|&&node| is_far(node as usize));
                let links = (0..).zip(&self.graph.links).zip(&route.loads);
                let crossing = links.map(|((link, &(tail, head)), &(packets, _))| {
                    match (is_far(tail), is_far(head)) {
                        (false, true) => packets,
                        (true, true) if counts_false && self.faults.noisy.contains(&link) => {
                            packets.min(1)
                        }
                        _ => 0,
                    }
                });
                let hostile = hostile.filter(|&&node| counts_false && node as usize != sink);
                crossing.sum::<usize>() + hostile.count() + if is_far(0) { true_rows } else { 0 }
            };
            let sides = (0..1 << self.graph.nodes.len()).filter(|side| side >> sink & 1 == 1);
            sides.map(size).min().unwrap_or(0)
        };
        let rows = code.parameters.rows();
        let ranks = [least_cut(rows, false), least_cut(rows, true), least_cut(0, true)];
        code.channel().ranks_at_sink(rows, ranks)
    }

    /// The route to each sink under one draw of the coefficients.
    pub fn routes(&self, code: &Code, draw: u32) -> [Route; 2] {
        let (delivered, invented) = self.flow(&code.field, code.parameters.rows(), draw);
        self.graph.sinks.map(|sink| self.route(code, &delivered, invented, sink))
    }

    fn route(&self, code: &Code, delivered: &[Vec<Recipe>], invented: usize, sink: usize) -> Route {
        let (field, rows) = (&*code.field, code.parameters.rows());
        let incoming = self.graph.links.iter().zip(delivered).filter(|(l, _)| l.1 == sink);
        let lanes = 0..self.graph.packets_per_link(rows);
        // The links take turns, so that the first packets to arrive are not all from one.
        let packets: Vec<Recipe> = lanes
            .flat_map(|lane| incoming.clone().filter_map(move |(_, sent)| sent.get(lane).cloned()))
            .collect();
        let genuine = Span::of(field, 1, &packets).dimension();
        let word = code.channel().at_sink(code, packets);
        let (has_word, word) = (word.is_some(), word.unwrap_or_default());
        let false_parts: Vec<Row> = word.iter().map(|recipe| recipe[1..].to_vec()).collect();
        let (all, errors) = (matrix::rank(field, &word), matrix::rank(field, &false_parts));
        let digits = |recipe: &Recipe| {
            let false_part = recipe[1..].iter().flat_map(|element| field.coordinates(element));
            field.coordinates(&recipe[0]).take(rows).chain(false_part.take(invented)).collect()
        };
        let load =
            |sent: &Vec<Recipe>| (sent.len(), sent.iter().filter(|r| is_polluted(r)).count());
        Route {
            loads: delivered.iter().map(load).collect(),
            damage: has_word.then(|| code.damage_from(errors, all)),
            word: word.iter().map(digits).collect(),
            invented,
            ranks: [genuine, all, errors],
        }
    }

    /// What each link delivers, and how many packets were invented on the way.
    fn flow(&self, field: &Field, rows: usize, draw: u32) -> (Vec<Vec<Recipe>>, usize) {
        let Faults { cut, noisy, hostile } = self.faults;
        let (degree, mut invented) = (field.degree(), 0);
        let width = 1 + (hostile.len() + noisy.len()).div_ceil(degree);
        let unit = |block: usize, index: usize| {
            let mut recipe = vec![Element::ZERO; width];
            recipe[block] = field.unit(index, 1);
            recipe
        };
        let mut invent = || {
            invented += 1;
            unit(1 + (invented - 1) / degree, (invented - 1) % degree)
        };
        let mut held: Vec<Vec<Recipe>> = vec![Vec::new(); self.graph.nodes.len()];
        held[0].extend((0..rows).map(|index| unit(0, index)));
        for &node in hostile {
            if let Some(packets) = held.get_mut(node as usize) {
                packets.push(invent());
            }
        }
        let random = &mut Random::indexed(self.seed, Purpose::Route, draw);
        let mut delivered = Vec::new();
        for (link, &(tail, head)) in (0..).zip(&self.graph.links) {
            let is_open = !cut.contains(&link) && !held[tail].is_empty();
            let count = if is_open { self.graph.packets_per_link(rows) } else { 0 };
            let mut packets = mixes(field, &held[tail], count, random);
            if let Some(first) = packets.first_mut().filter(|_| noisy.contains(&link)) {
                field.add_scaled(first, &Element::ONE, &invent());
            }
            held[head].extend(packets.iter().cloned());
            delivered.push(packets);
        }
        (delivered, invented)
    }
}

/// Random combinations of what a node holds, with the two traits that they almost always have over
/// a large field: they are independent while they can be, and polluted if anything held is.
fn mixes(field: &Field, held: &[Recipe], count: usize, random: &mut Random) -> Vec<Recipe> {
    let (dimension, holds_false) = (matrix::rank(field, held), held.iter().any(is_polluted));
    let mut sent = Span::new(held.first().map_or(0, Vec::len));
    let draws = std::iter::repeat_with(|| {
        matrix::combine(field, std::iter::repeat_with(|| random.below(field.q())), held)
    });
    // Two proper subspaces never cover a space, so at least a quarter of the draws pass.
    let passes = |mix: &Recipe| {
        is_polluted(mix) == holds_false
            && (sent.dimension() == dimension || sent.insert(field, mix))
    };
    draws.filter(passes).take(count).collect()
}

/// Solves for the source's rows, from the first packets that suffice. Each packet begins with the
/// combination that it claims to be. `None` if the claims do not determine every row.
pub(super) fn unmix(field: &Field, rows: usize, packets: &[Row]) -> Option<Vec<Row>> {
    let claims = Span::of(field, 1, packets);
    let source_row = |index: usize| {
        let mut row = vec![Element::ZERO; packets[0].len()];
        row[0] = field.negate(&field.unit(index, 1));
        claims.reduce(field, &mut row);
        row[0] = field.unit(index, 1);
        row
    };
    (claims.dimension() == rows).then(|| (0..rows).map(source_row).collect())
}

impl Route {
    /// A way with no network to draw, which does this damage. Each true packet that arrives has a
    /// false one mixed in.
    pub fn direct(code: &Code, damage @ Damage { errors, erasures }: Damage) -> Self {
        let rows = code.parameters.rows();
        let sum =
            |places: &[usize]| (0..rows + errors).map(|at| places.contains(&at).into()).collect();
        let arrived = code.parameters.received_rows(damage);
        let mixed = (erasures..rows).map(|row| sum(&[row, rows + row % errors.max(1)]));
        let own = (0..errors).map(|error| sum(&[rows + error]));
        let places = (0..erasures).map(|_| None).chain(mixed.chain(own).take(arrived).map(Some));
        Self {
            loads: Vec::new(),
            damage: Some(damage),
            word: code.parameters.metric().word(places),
            invented: errors,
            ranks: [rows - erasures, arrived, errors],
        }
    }

    /// How many of the source's rows the sink could tell apart, if nothing were false.
    pub fn true_rank(&self) -> usize {
        self.ranks[0]
    }

    /// The sink's word when the source sends these rows, and `invent` makes each false packet.
    pub fn carry(
        &self,
        field: &Field,
        mut rows: Vec<Row>,
        invent: impl FnMut() -> Row,
    ) -> Vec<Row> {
        rows.extend(std::iter::repeat_with(invent).take(self.invented));
        let packet = |digits: &Vec<u32>| match digits.is_empty() {
            true => Row::new(),
            false => matrix::combine(field, digits.iter().copied(), &rows),
        };
        self.word.iter().map(packet).collect()
    }
}
