use crate::support::*;
use geographiclib_rs::Geodesic;
use littrow::math::{Figure, Point, Vector};
use littrow::{Earth, LonLat, Observation, Projection, Sight, figure, locus};

/// How far a point is from a figure, as a share of its own distance from the origin where that is large.
pub fn miss(figure: Figure, point: Point) -> f64 {
    let from_ray = |origin: Point, direction: Point, length: f64| {
        point.distance(origin + direction * (point - origin).dot(direction).clamp(0.0, length))
    };
    let distance = match figure {
        Figure::Ray { origin, bearing } => from_ray(origin, Point::toward(bearing), f64::INFINITY),
        Figure::Segment { from, to } => from_ray(from, (to - from).unit(), from.distance(to)),
        Figure::Rays { from, to } => {
            from_ray(from, (from - to).unit(), f64::INFINITY).min(from_ray(to, (to - from).unit(), f64::INFINITY))
        }
        Figure::Arc { center, radius, start, end } => {
            match ((point - center).bearing() - start).rem_euclid(360.0) <= (end - start).rem_euclid(360.0) {
                true => (point.distance(center) - radius).abs() / radius.max(1.0),
                false => [start, end]
                    .map(|bearing| point.distance(center + Point::toward(bearing) * radius))
                    .into_iter()
                    .fold(f64::MAX, f64::min),
            }
        }
        Figure::Conic { conic, control: [a, b, c] } => {
            // In the frame of the control points the arc is (s², 2st, t²), so its three parts have one sign.
            let parts =
                Vector([b.cross(c), c.cross(a), a.cross(b)].map(|side| side.dot(point.homogeneous()))).unit().0;
            assert!(
                parts.iter().all(|part| *part > -1e-6) || parts.iter().all(|part| *part < 1e-6),
                "beyond the arc's ends"
            );
            let ([a, b, c, d, e, f], Point { x, y }) = (conic.coefficients, point);
            (a * x * x + b * x * y + c * y * y + d * x + e * y + f).abs()
                / (2.0 * a * x + b * y + d).hypot(b * x + 2.0 * c * y + e)
        }
    };
    distance / point.dot(point).max(1.0)
}

fn check(sight: Sight, diagram: &Projection) -> Figure {
    let found = figure(&sight.into(), diagram).unwrap();
    let options = locus::Options { earth: Earth::sphere(), tolerance: 5e3, ..Default::default() };
    let mut count = 0;
    for at in locus(&sight.into(), &options).unwrap().concat() {
        if let Some(point) = diagram.forward(at).filter(|point| {
            point.length() < 1e3 && at.lat.abs() < 89.99 && at.arc_to(sight.stations()[0]).to_radians().sin() > 1e-9
        }) {
            assert!(
                miss(found, point) < 1e-8,
                "{:?}\n{sight:?} at {at:?}: {point:?} is {} off {found:?}",
                diagram.spec(),
                miss(found, point)
            );
            count += 1;
        }
    }
    assert!(count > 3);
    found
}

#[test]
fn the_locus_of_a_bearing_lies_on_its_figure_on_every_diagram() {
    let mut draws = Draws(30);
    for case in 0..cases(120) {
        let station = LonLat::new(
            draws.between(-180.0, 180.0),
            if case % 7 == 0 { draws.pick(&[0.0, 45.0, -45.0]) } else { draws.between(-85.0, 85.0) },
        );
        let bearing =
            if case % 3 == 0 { draws.pick(&[0.0, 90.0, 180.0, 270.0]) } else { draws.between(0.0, 360.0) };
        let (LonLat { lon, lat }, sight) = (station, Sight::To { station, bearing });
        let littrow = format!(r#"{{"kind":"littrow","lon0":{lon}}}"#);
        let Figure::Ray { origin, bearing: direction } = check(sight, &spec(&littrow)) else { panic!("not a ray") };
        close(origin.distance(Point::new(0.0, lat.to_radians().tan())), 0.0, 1e-13);
        close(wrap(direction - bearing - 180.0), 0.0, 1e-12);

        let mut specs: Vec<String> = ["lecoq", "invertedLecoq", "radial", "radialTangent"]
            .map(|kind| format!(r#"{{"kind":"{kind}","station":[{lon},{lat}]}}"#))
            .into();
        specs.extend(
            [0.0, 45.0, -45.0, 90.0, -90.0, draws.between(-90.0, 90.0)]
                .map(|lat0| format!(r#"{{"kind":"transverse","lon0":{lon},"lat0":{lat0}}}"#)),
        );
        specs.push(format!(r#"{{"kind":"transverse","lon0":{},"lat0":70}}"#, lon + 180.0));
        specs.push(format!(r#"{{"kind":"nomogram","lon0":{lon}}}"#));
        specs.push(format!(r#"{{"kind":"exponent2","through":[[{lon},{lat}],[0,90]]}}"#));
        if bearing % 180.0 != 0.0 {
            specs.push(format!(r#"{{"kind":"invertedLittrow","lon0":{lon}}}"#));
        }
        let matrix: Vec<f64> = (0..9).map(|i| draws.between(-0.6, 0.6) + f64::from(i % 4 == 0)).collect();
        for base in [littrow, specs[0].clone(), specs[5].clone()] {
            specs.push(format!(r#"{{"kind":"projective","base":{base},"matrix":{matrix:?}}}"#));
        }
        specs.push(format!(r#"{{"kind":"projective","base":{},"matrix":[0,2,1,2,0,3,0,0,1]}}"#, specs[5]));
        specs.iter().for_each(|text| _ = check(sight, &spec(text)));
    }
}

#[test]
fn the_locus_of_an_angle_lies_on_its_arc() {
    let mut draws = Draws(31);
    for _ in 0..cases(100) {
        let (left, right, angle) = (draws.anywhere(), draws.anywhere(), draws.between(1.0, 359.0));
        let through = format!(
            r#"{{"kind":"exponent2","through":[[{},{}],[{},{}]]}}"#,
            left.lon, left.lat, right.lon, right.lat
        );
        assert!(matches!(check(Sight::Angle { left, right, angle }, &spec(&through)), Figure::Arc { .. }));
        let (left, right) = (LonLat::new(left.lon, 0.0), LonLat::new(right.lon, 0.0));
        for kind in ["exponent2", "gougenheimPolyconic"] {
            check(Sight::Angle { left, right, angle }, &Projection::of(kind, &[("lon0", 10.0)]).unwrap());
        }
        // §13: with one end at a critical point the polyconic has a straight line.
        let straight = check(
            Sight::Angle { left: LonLat::new(90.0, 0.0), right, angle },
            &Projection::of("gougenheimPolyconic", &[]).unwrap(),
        );
        assert!(matches!(straight, Figure::Ray { .. }));
    }
}

#[test]
fn a_position_lies_on_the_figure_of_the_bearing_that_geographiclib_gives_there() {
    let mut draws = Draws(32);
    for _ in 0..500 {
        let (at, station) = (draws.anywhere(), draws.anywhere());
        let bearing = seen(&Geodesic::new(1.0, 0.0), Sight::To { station, bearing: 0.0 }, at);
        let diagram =
            Projection::of("transverse", &[("lon0", station.lon), ("lat0", draws.between(-90.0, 90.0))]).unwrap();
        assert!(
            miss(figure(&Observation::to(station, bearing), &diagram).unwrap(), diagram.forward(at).unwrap())
                < 1e-11
        );
    }
}

#[test]
fn a_base_off_the_axis_is_refused() {
    let bearing = Observation::to(LonLat::new(1.0, 50.0), 30.0);
    for text in
        [r#"{"kind":"littrow"}"#, r#"{"kind":"exponent2","lon0":1}"#, r#"{"kind":"lecoq","station":[1,51]}"#]
    {
        assert_eq!(figure(&bearing, &spec(text)).unwrap_err().code, "off-axis");
    }
    assert_eq!(figure(&bearing, &spec(r#"{"kind":"mercator"}"#)).unwrap_err().code, "no-figure");
}

#[test]
fn the_gnomonic_is_projs_and_a_bearing_from_any_station_is_a_ray_on_it() {
    let gnomonic = |[lon, lat]: [f64; 2]| spec(&format!(r#"{{"kind": "gnomonic", "lon0": {lon}, "lat0": {lat}}}"#));
    // From PROJ 9.5.1, +proj=gnom +R=1.
    for (origin, [lon, lat], [x, y]) in [
        ([-4.5, 48.4], [10.0, 60.0], [0.1291948563586287, 0.2198010022560941]),
        ([-4.5, 48.4], [-40.0, 20.0], [-0.7145452223535509, -0.4517653193354825]),
        ([170.0, -90.0], [20.0, -30.0], [-0.8660254037844388, -1.5000000000000007]),
        ([179.0, 0.0], [-150.0, -45.0], [0.6008606190275606, -1.1666333972153304]),
    ] {
        let (diagram, at) = (gnomonic(origin), LonLat::new(lon, lat));
        let point = diagram.forward(at).unwrap();
        close((point.x - x).hypot(point.y - y), 0.0, 1e-12);
        close(diagram.inverse(point, littrow::Sheet::Near).unwrap().arc_to(at), 0.0, 1e-12);
        assert!(diagram.forward(LonLat::from_normal(-at.normal())).is_none());
    }
    let (mut draws, sphere) = (Draws(8), geographiclib_rs::Geodesic::new(6_371_000.0, 0.0));
    for _ in 0..cases(300) {
        let origin = draws.anywhere();
        let [station, target] = [(); 2].map(|_| travel(origin, draws.between(0.0, 360.0), draws.between(1e3, 8e6)));
        let bearing = seen(&sphere, littrow::Sight::From { station, bearing: 0.0 }, target);
        let diagram = gnomonic(origin.into());
        let found = littrow::figure(&littrow::Observation::from_station(station, bearing), &diagram).unwrap();
        let littrow::math::Figure::Ray { origin, bearing } = found else { panic!("{found:?}") };
        close(origin.distance(diagram.forward(station).unwrap()), 0.0, 1e-12);
        close(wrap((diagram.forward(target).unwrap() - origin).bearing() - bearing), 0.0, 1e-8);
    }
}
