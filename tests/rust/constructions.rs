//! Gougenheim's constructions, each against its defining property or his tables.

use crate::support::*;
use geographiclib_rs::Geodesic;
use littrow::locus::construction::{AuxiliarySphere, BrokenLine, GridPoint, OriginChange, recommend};
use littrow::locus::{Options, table::table};
use littrow::math::Point;
use littrow::projection::isoline::{Measure, ScaleField};
use littrow::{LonLat, Observation, Projection, Sheet, Sight};

fn on_sphere(sight: Sight, at: LonLat) -> Observation {
    sight.shifted(seen(&Geodesic::new(1.0, 0.0), sight, at)).into()
}

#[test]
fn a_subtended_angle_is_a_small_circle_of_the_auxiliary_sphere() {
    let mut draws = Draws(50);
    for case in 0..400 {
        let (at, left, right) = (draws.anywhere(), draws.anywhere(), draws.anywhere());
        let sight = if case % 2 == 0 {
            Sight::Angle { left, right, angle: 0.0 }
        } else {
            Sight::To { station: right, bearing: 0.0 }
        };
        let sphere = AuxiliarySphere::new(&on_sphere(sight, at)).unwrap();
        close(sphere.center.arc_to(sphere.forward(at)), sphere.radius, 1e-9);
        close(sphere.forward(right).arc_to(LonLat::new(sphere.base, 0.0)), 0.0, 1e-9);
    }
}

#[test]
fn an_inversion_changes_the_origin() {
    let mut draws = Draws(51);
    for (kind, key) in [("transverse", "lat0"), ("exponent2", "lon0")].repeat(100) {
        let [from, to] = [(); 2].map(|_| Projection::of(kind, &[(key, draws.between(-90.0, 90.0))]).unwrap());
        let at = draws.anywhere();
        let (found, wanted) = (
            OriginChange::new(&from, &to).unwrap().forward(from.forward(at).unwrap()).unwrap(),
            to.forward(at).unwrap(),
        );
        assert!(found.distance(wanted) < 1e-11 * wanted.dot(wanted).max(1.0));
    }
    // §7: between Littrow's and the medium origin the constant of inversion is 2.
    close(
        OriginChange::new(&spec(r#""littrow""#), &spec(r#"{"kind":"transverse","lat0":45}"#)).unwrap().power,
        2.0,
        1e-14,
    );
    assert!(OriginChange::new(&spec(r#""littrow""#), &spec(r#""nomogram""#)).is_err());
}

#[test]
fn the_broken_line_carries_a_bearing_to_the_pole() {
    let (station, unit) = (LonLat::new(0.0, 30.0), Geodesic::new(1.0, 0.0));
    for bearing in [100.0, 130.0, 215.0, 250.0] {
        let (sight, line) =
            (Sight::To { station, bearing }, BrokenLine::new(&Observation::to(station, bearing)).unwrap());
        close(line.position.lon.abs(), 90.0 - line.position.lat, 1e-12);
        for share in [0.1, 0.5, 0.999] {
            let first = spec(r#""littrow""#).inverse(line.station.lerp(line.corner, share), Sheet::Near).unwrap();
            let Point { x, y } = line.corner.lerp(line.pole, share);
            let second =
                spec(r#""invertedLittrow""#).inverse(Point::new(x, y * line.corner.x), Sheet::Near).unwrap();
            [first, second].iter().for_each(|at| close(seen(&unit, sight, *at), bearing, 1e-9));
            assert!(second.lat > line.position.lat && (share < 0.9 || second.lat > 89.9));
        }
    }
}

#[test]
fn two_orthogonal_circles_construct_a_grid_point() {
    let mut draws = Draws(52);
    for _ in 0..200 {
        let diagram =
            Projection::of("transverse", &[("lon0", 20.0), ("lat0", draws.between(-90.0, 90.0))]).unwrap();
        let found = GridPoint::new(&diagram, draws.anywhere()).unwrap();
        let (a, b) = (found.parallel.unwrap(), found.meridian.unwrap());
        [a, b].iter().for_each(|circle| close(circle.center.distance(found.point) / circle.radius, 1.0, 1e-9));
        close(a.radius.hypot(b.radius) / a.center.distance(b.center), 1.0, 1e-12);
    }
}

#[test]
fn the_curves_of_equal_scale_are_gougenheims() {
    let littrow = spec(r#""littrow""#);
    let field =
        ScaleField::new(&littrow, Measure::Mean, [Point::new(-2.3, -2.3), Point::new(2.3, 2.3)], 460).unwrap();
    // §5, in millimetres at 50 to the unit, and the supplement for K = 0.9 and 1.1.
    let printed: [(f64, &[[f64; 2]]); 7] = [
        (0.5, &[[43.3, 0.0], [45.0, 4.0], [47.5, 5.4], [50.0, 5.6], [52.5, 4.6], [54.9, 0.0]]),
        (0.9, &[[21.8, 0.0], [25.0, 7.5], [30.0, 11.7], [40.0, 15.5], [55.0, 12.5], [60.0, 7.1], [61.8, 0.0]]),
        (
            1.0,
            &[
                [5.0, 3.5],
                [10.0, 6.9],
                [15.0, 10.0],
                [20.0, 12.8],
                [25.0, 15.2],
                [30.0, 17.0],
                [35.0, 18.2],
                [40.0, 18.7],
                [45.0, 18.5],
                [50.0, 17.4],
                [55.0, 15.0],
                [60.0, 10.5],
                [63.6, 0.0],
            ],
        ),
        (
            1.1,
            &[
                [0.0, 15.8],
                [5.0, 16.1],
                [10.0, 16.9],
                [20.0, 19.2],
                [30.0, 21.2],
                [40.0, 21.8],
                [50.0, 20.0],
                [55.0, 17.6],
                [60.0, 13.5],
                [62.5, 10.1],
                [65.4, 0.0],
            ],
        ),
        (
            1.5,
            &[
                [0.0, 35.4],
                [10.0, 35.3],
                [20.0, 35.2],
                [30.0, 34.6],
                [40.0, 33.0],
                [50.0, 29.9],
                [60.0, 24.0],
                [70.0, 10.4],
                [72.2, 0.0],
            ],
        ),
        (
            2.0,
            &[
                [0.0, 50.0],
                [10.0, 49.7],
                [20.0, 48.9],
                [30.0, 47.4],
                [40.0, 45.0],
                [50.0, 41.3],
                [60.0, 35.7],
                [70.0, 26.7],
                [75.0, 19.4],
                [80.1, 0.0],
            ],
        ),
        (
            3.0,
            &[
                [0.0, 70.7],
                [10.0, 70.4],
                [20.0, 69.3],
                [30.0, 67.4],
                [40.0, 64.6],
                [50.0, 60.8],
                [60.0, 55.6],
                [70.0, 48.5],
                [80.0, 38.5],
                [94.4, 0.0],
            ],
        ),
    ];
    let mut wrong = Vec::new();
    for (k, points) in printed {
        let curves = field.curves(k);
        for Point { x, y } in curves.concat() {
            close(x * x + y * y + 1.0, (k * k + 2.0 * x * x) / k.hypot(x), 1e-10);
        }
        for point in points.iter().map(|[x, y]| Point::new(x / 50.0, y / 50.0)) {
            let gap = |p: &[Point]| {
                point.distance(p[0].lerp(
                    p[1],
                    ((point - p[0]).dot(p[1] - p[0]) / p[0].distance(p[1]).powi(2).max(1e-30)).clamp(0.0, 1.0),
                ))
            };
            let millimetres =
                50.0 * curves.iter().flat_map(|line| line.windows(2)).map(gap).fold(f64::MAX, f64::min);
            if millimetres > 0.1 {
                wrong.push((k, (point.x * 500.0).round() / 10.0));
            }
        }
    }
    // These two entries do not satisfy the paper's own equation, checked above; the second should read 94.1.
    assert_eq!(wrong, [(1.5, 70.0), (3.0, 94.4)]);

    // §4: K = 1 leaves the origin at ±35°16′ and meets the Y axis at 1.2720.
    let direct = spec(r#""exponent2""#);
    let figure_of_eight = |reach: f64| {
        ScaleField::new(&direct, Measure::Mean, [Point::new(-reach, -reach), Point::new(reach, reach)], 100)
            .unwrap()
            .curves(1.0)
            .concat()
    };
    for point in figure_of_eight(0.01).into_iter().filter(|point| point.length() > 0.002) {
        close(point.x.abs().atan2(point.y.abs()).to_degrees(), 35.0 + 16.0 / 60.0, 0.5 / 60.0);
    }
    close(figure_of_eight(2.0).iter().map(|point| point.y).fold(0.0, f64::max), 1.2720, 5e-5);
}

#[test]
fn the_table_gives_points_and_azimuths_of_the_curve() {
    let sight = Sight::To { station: LonLat::new(-20.3, 63.4), bearing: 307.8 };
    let rows = table(&sight.into(), &[62.0, 60.0], &[-15.0, 0.0], &Options::default()).unwrap();
    assert_eq!(
        [rows[0].position.lat, rows[1].position.lon, rows[2].position.lat, rows[3].position.lon],
        [62.0, -15.0, 60.0, 0.0].map(|v| v)
    );
    for row in rows {
        close(seen(&Geodesic::wgs84(), sight, row.position), 307.8, 1e-9);
        close(seen(&Geodesic::wgs84(), sight, travel(row.position, row.azimuth, 10.0)), 307.8, 1e-8);
        close(row.distance, apart(row.position, sight.stations()[0]), 1e-6);
    }
}

#[test]
fn the_recommended_origin_follows_the_latitude() {
    for (station, ship, wanted) in
        [((0.0, 10.0), (8.0, 20.0), 0.0), ((0.0, 62.0), (9.0, 45.0), 45.0), ((0.0, -82.0), (130.0, -85.0), -90.0)]
    {
        let choice = recommend(LonLat::new(station.0, station.1), &[LonLat::new(ship.0, ship.1)]).unwrap();
        assert_eq!(Projection::new(&choice.spec).unwrap().origin().lat, wanted);
    }
}
