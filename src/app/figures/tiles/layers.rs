//! The parts of the picture of tiles, from the back to the front.

use super::layout::Layout;
use super::plane::Point;
use super::props::TilePictureProps;
use crate::widgets::Mark;
use crate::widgets::svg::{at, path, text};
use std::ops::Range;
use subspace_explorer::explain::{RowKind, Zero};
use yew::prelude::*;

const MOST_NUMBERED: usize = 32;
/// Among smaller marks, a number would not tell which it belongs to.
const ROOMY: f64 = 3.0;
/// From this pitch on, a packet's number fits in its cell.
const ROOMY_CELL: f64 = 13.0;

pub struct Layers<'a> {
    pub props: &'a TilePictureProps,
    pub layout: &'a Layout,
}

fn line(from: Point, to: Point) -> String {
    format!("M{} {}L{} {}", at(from.0), at(from.1), at(to.0), at(to.1))
}

impl Layers<'_> {
    pub fn still(&self) -> Html {
        if let Some(mosaic) = &self.layout.mosaic {
            let cells = mosaic.draw(self.props, &self.layout.places);
            return html! { <>{ cells }<g class="packets">{ self.packets() }</g></> };
        }
        let injected: Html = (0..self.props.tiles.injected).map(|at| self.generation(at)).collect();
        let parts = [
            ("ground", self.ground()),
            ("zeros", self.zeros()),
            ("first-tile", self.first_tile()),
            ("copies", injected),
            ("names", self.names()),
            ("packets", self.packets()),
        ];
        parts.into_iter().map(|(class, part)| html! { <g {class}>{ part }</g> }).collect()
    }

    fn marks(&self, mark: Mark, corners: impl Iterator<Item = usize>, radius: f64) -> String {
        mark.paths(corners.map(|corner| self.layout.places[corner]), radius)
    }

    /// Of a shape with so many dimensions: each pair of neighbours along some of its axes.
    fn neighbours(&self, dimension: usize, axes: Range<usize>) -> Vec<(usize, usize)> {
        let tiles = &self.props.tiles;
        let (q, size) = (tiles.q as usize, tiles.size(dimension));
        let along = |axis: usize| {
            let step = tiles.size(axis);
            (0..size)
                .filter(move |from| from / step % q + 1 < q)
                .map(move |from| (from, from + step))
        };
        axes.filter(|&axis| axis < dimension).flat_map(along).collect()
    }

    /// The short and the long edges of the copies of V ∩ U that begin at these corners.
    fn edges(&self, firsts: impl Iterator<Item = usize> + Clone, kind: &'static str) -> Html {
        let (tiles, places, near) = (&self.props.tiles, &self.layout.places, self.layout.near_axes);
        let draw = |(length, axes): (&'static str, Range<usize>)| {
            let pairs = self.neighbours(tiles.kept, axes);
            let place = |first: usize, number: usize| {
                places[first + tiles.mixed.get(number).copied().unwrap_or(number)]
            };
            let tile =
                |first| pairs.iter().map(move |&(a, b)| line(place(first, a), place(first, b)));
            let d: String = firsts.clone().flat_map(tile).collect();
            html! { <path class={classes!("edges", kind, length)} {d} /> }
        };
        [("short", 0..near), ("long", near..tiles.kept)].into_iter().map(draw).collect()
    }

    fn ground(&self) -> Html {
        let (tiles, [low, high]) = (&self.props.tiles, self.layout.sent);
        if tiles.is_divided && tiles.erased + tiles.injected == 0 {
            return Html::default();
        }
        let room = 1.4 * self.layout.radius + 4.0;
        html! {
            <g class={if tiles.is_divided { "true" } else { "unknown" }}>
                <rect
                    x={at(low.0 - room)}
                    y={at(low.1 - room)}
                    width={at(high.0 - low.0 + 2.0 * room)}
                    height={at(high.1 - low.1 + 2.0 * room)}
                    rx={at(room)}
                />
                { text("", (low.0 + high.0) / 2.0, low.1 - room - 9.0, &self.props.first_tile) }
            </g>
        }
    }

    fn zeros(&self) -> Html {
        let layer = |(class, wanted): (&'static str, Zero)| {
            let zeros = self.props.zeros.iter().enumerate();
            let corners = zeros.filter(|(_, zero)| **zero == wanted).map(|(corner, _)| corner);
            let d = self.marks(Mark::Recovered, corners, 1.7 * self.layout.radius + 2.6);
            // A new key with each step lets its zeros fade in.
            html! { <path key={format!("{class}{}", d.len())} {class} {d} /> }
        };
        [("earlier", Zero::Earlier), ("fresh", Zero::Fresh), ("unasked", Zero::Unasked)]
            .into_iter()
            .filter(|_| !self.props.zeros.is_empty())
            .map(layer)
            .collect()
    }

    fn first_tile(&self) -> Html {
        let (tiles, Layout { places, radius, .. }) = (&self.props.tiles, self.layout);
        let dimension = tiles.kept + tiles.erased;
        let (kept, all) = (tiles.size(tiles.kept), tiles.size(dimension));
        let lost =
            self.neighbours(dimension, 0..dimension).into_iter().filter(|pair| pair.1 >= kept);
        let kind = if tiles.is_divided { "true" } else { "unknown" };
        let marks = match tiles.is_divided {
            true => path("sent", self.marks(Mark::Sent, 0..kept, *radius)),
            false => path("unknown-vector", self.marks(Mark::Sent, 0..kept, 0.8 * radius)),
        };
        [
            path("edges lost", lost.map(|(from, to)| line(places[from], places[to])).collect()),
            self.edges([0].into_iter(), kind),
            path("erased", self.marks(Mark::Erased, kept..all, 0.8 * radius)),
            marks,
        ]
        .into_iter()
        .collect()
    }

    /// The copies that one injected dimension adds. They slide out of those that were there.
    fn generation(&self, axis: usize) -> Html {
        let (tiles, places) = (&self.props.tiles, &self.layout.places);
        let (tile, sent) = (tiles.size(tiles.kept), tiles.size(tiles.kept + tiles.erased));
        let first = |axis: usize| sent + (tiles.size(axis) - 1) * tile;
        let (corners, from) = (first(axis)..first(axis + 1), places[first(axis)]);
        let style =
            format!("--x:{}px;--y:{}px", at(places[0].0 - from.0), at(places[0].1 - from.1));
        html! {
            <g key={axis} class="arriving" {style}>
                { self.edges(corners.clone().step_by(tile), "false") }
                { path("injected", self.marks(Mark::Injected, corners, self.layout.radius)) }
            </g>
        }
    }

    fn names(&self) -> Html {
        let name = |(name, &(x, y)): (&String, &Point)| {
            text("corner-name", x, y + self.layout.radius + 12.0, name)
        };
        self.props.names.iter().zip(&self.layout.places).map(name).collect()
    }

    fn packets(&self) -> Html {
        let (tiles, Layout { places, radius, .. }) = (&self.props.tiles, self.layout);
        let Some(suffix) = self.props.packet_suffix else { return Html::default() };
        let packet = |(index, corner): (usize, &Option<usize>)| {
            let corner = corner.filter(|_| !tiles.packets[..index].contains(corner))?;
            let (x, y) = places[corner];
            let kind = match tiles.kind(corner) {
                _ if !tiles.is_divided => "unknown",
                RowKind::Injected => "false",
                _ => "true",
            };
            let is_current = self.props.current == Some(index);
            let is_taken =
                matches!(self.props.zeros.get(corner), Some(Zero::Earlier | Zero::Fresh));
            let number = format!("{}{suffix}", index + 1);
            let pitch = self.layout.mosaic.map(|mosaic| mosaic.pitch);
            let holds_number = pitch.is_some_and(|pitch| pitch >= ROOMY_CELL);
            let ring = match pitch {
                Some(pitch) if is_current && !holds_number => 0.6 * pitch + 3.0,
                Some(pitch) => (0.46 * pitch).clamp(3.0, 15.0) + f64::from(u8::from(pitch < 18.0)),
                None => radius * if is_current { 1.7 } else { 1.25 } + 3.0,
            };
            let aside = if holds_number { 0.0 } else { -0.7 * ring - 6.0 };
            let class = classes!(
                "packet",
                kind,
                is_current.then_some("current"),
                holds_number.then_some("filled"),
            );
            (is_current || !is_taken).then(|| {
                html! {
                    <g
                        key={index}
                        {class}
                        data-row={index.to_string()}
                        transform={format!("translate({} {})", at(x), at(y))}
                    >
                        <circle r={at(ring)} />
                        if is_current || holds_number || (pitch.is_none() && *radius >= ROOMY) {
                            { text("", aside, aside, &number) }
                        }
                    </g>
                }
            })
        };
        tiles.packets.iter().enumerate().take(MOST_NUMBERED).filter_map(packet).collect()
    }

    pub fn walk(&self) -> Html {
        let places = &self.layout.places;
        // An answer about the picture before an edit may come with the one after it.
        let known = |walk: &&Vec<usize>| walk.iter().all(|&corner| corner < places.len());
        let Some(walk) = self.props.walk.as_ref().filter(known) else { return Html::default() };
        let stops: Vec<Point> =
            [&0].into_iter().chain(walk).map(|&corner| places[corner]).collect();
        let end = stops[stops.len() - 1];
        html! {
            <>
                { path("walk", stops.windows(2).map(|pair| line(pair[0], pair[1])).collect()) }
                { path("ring", Mark::Sent.path(end.0, end.1, 1.25 * self.layout.radius + 5.0)) }
            </>
        }
    }
}
