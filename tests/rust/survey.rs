use crate::support::*;
use littrow::fix::{Options, fix};
use littrow::input::{Field, Read};
use littrow::math::Point;
use littrow::survey::*;
use littrow::{Earth, LonLat, Observation, Projection};

const SECOND: f64 = 1.0 / 3600.0;

#[test]
fn monte_grammondo_is_where_de_vanssay_puts_it() {
    let (italy, summit) = (
        spec(r#""italyWestCoast""#),
        LonLat::new(7.0 + 30.0 / 60.0 + 38.27 * SECOND, 43.0 + 50.0 / 60.0 + 29.68 * SECOND),
    );
    let point = italy.forward(summit).unwrap();
    close(point.distance(Point::new(-401_071.332, 253_463.608)), 0.0, 1e-3);
    // His eight-figure logarithms.
    close(point.distance(Point::new(-401_071.333, 253_463.636)), 0.0, 0.03);
    close(italy.factors(summit).unwrap().meridian_scale, 1.000_051_6, 5e-8);
    let corrections = (0..360).map(|turn| {
        reduce(&italy, summit, italy.earth().travel(summit, f64::from(turn), 2e4)).unwrap().arc_to_chord.abs()
    });
    close(corrections.fold(0.0, f64::max) / SECOND, 4.66, 0.005);
}

#[test]
fn epsgs_madagascar_example_holds_to_a_millimetre() {
    let at = LonLat::new(46.800_381_173 * 0.9 + 2.0 + 20.0 / 60.0 + 14.025 * SECOND, -17.988_666_667 * 0.9);
    let text = r#""+proj=labrd +lat_0=-18.9 +lon_0=44.1 +azi=18.9 +k=0.9995 +x_0=400000 +y_0=800000 +ellps=intl +pm=paris +units=m""#;
    for grid in [spec(r#""madagascar""#), spec(text)] {
        close(grid.forward(at).unwrap().distance(Point::new(188_333.848, 1_098_841.091)), 0.0, 1e-3);
    }
}

#[test]
fn cassini_has_de_vanssays_alterations_and_geographiclibs_far_points() {
    let cassini = spec(r#"{"kind":"cassini","lat0":45,"earth":"intl"}"#);
    for (kilometres, seconds, linear) in
        [(50.0, 3.2, 31e-6), (100.0, 12.7, 123e-6), (150.0, 28.5, 276e-6), (200.0, 50.7, 491e-6)]
    {
        let factors = cassini
            .factors(cassini.inverse(Point::new(kilometres * 1e3, 0.0), littrow::Sheet::Near).unwrap())
            .unwrap();
        // His alteration is of one direction, which is half that of an angle.
        close(factors.angular_distortion / 2.0 / SECOND, seconds, 0.05);
        close(factors.tissot.semi_major - 1.0, linear, 1e-6);
    }
    // GeodesicProj -c 30 0, and the exact TransverseMercatorProj.
    let (cassini, mercator) = (spec(r#"{"kind":"cassini","lat0":30}"#), spec(r#""transverseMercator""#));
    for (lon, lat, soldner, gauss) in [
        (25.0, 60.0, (1_361_416.576_777_7, 3_599_448.847_791_1), (1_371_833.624_649_4, 6_919_568.522_093_7)),
        (40.0, -10.0, (4_372_321.831_232_4, -4_756_294.003_415_5), (4_764_476.879_753, -1_436_695.877_996_5)),
        (150.0, 80.0, (556_282.835_942, 7_651_503.177_577_8), (556_984.915_044, 10_971_616.513_915_5)),
    ] {
        close(
            cassini.forward(LonLat::new(lon, lat)).unwrap().distance(Point::new(soldner.0, soldner.1)),
            0.0,
            2e-7,
        );
        close(mercator.forward(LonLat::new(lon, lat)).unwrap().distance(Point::new(gauss.0, gauss.1)), 0.0, 2e-7);
    }
}

#[test]
fn laborde_is_smooth_through_0_and_90_and_tissot_agrees_to_the_third_order() {
    let at = LonLat::new(6.0, 47.0);
    let image = |kind: &str, azimuth: f64, at: LonLat| {
        Projection::of(kind, &[("lat0", 42.0), ("azimuth", azimuth)]).unwrap().forward(at).unwrap()
    };
    for azimuth in [0.0, 90.0, 180.0] {
        let [before, on, after] = [-1e-4, 0.0, 1e-4].map(|turn| image("laborde", azimuth + turn, at));
        assert!(before.distance(after) < 0.02 && before.lerp(after, 0.5).distance(on) < 1e-7);
    }
    assert!(
        image("laborde", 0.0, at).distance(spec(r#"{"kind":"gaussSchreiber","lat0":42}"#).forward(at).unwrap())
            < 1e-9
    );
    let gaps = [1.0, 0.5]
        .map(|size| LonLat::new(size, 42.0 + size))
        .map(|at| image("laborde", 35.0, at).distance(image("tissot", 35.0, at)));
    assert!(gaps[0] < 0.01 && gaps[0] / gaps[1] > 14.0, "{gaps:?}");
}

#[test]
fn the_one_third_point_gives_the_exact_correction_to_a_three_hundredth_of_a_second() {
    let (mut draws, grid) = (Draws(70), spec(r#""madagascar""#));
    for _ in 0..300 {
        let from = travel(grid.origin(), draws.between(0.0, 360.0), draws.between(0.0, 1e6));
        let [left, right] = [(); 2].map(|_| travel(from, draws.between(0.0, 360.0), 6e4));
        let line = reduce(&grid, from, left).unwrap();
        close(line.third_point, line.arc_to_chord, SECOND / 300.0);
        // Simpson's rule on the point scales.
        let scale = |share: f64| {
            grid.factors(grid.earth().travel(from, line.azimuth, share * line.distance)).unwrap().meridian_scale
        };
        close(line.line_scale, (scale(0.0) + 4.0 * scale(0.5) + scale(1.0)) / 6.0, 1e-7);
        let [apex, a, b] = [from, left, right].map(|at| grid.forward(at).unwrap());
        let angle = reduce_angle(&grid, from, left, right).unwrap();
        close(wrap(angle.angle + angle.correction - (b - apex).bearing() + (a - apex).bearing()), 0.0, 1e-10);
    }
}

#[test]
fn what_the_one_third_point_neglects_is_of_the_third_order() {
    let grid = spec(r#""madagascar""#);
    let from = travel(grid.origin(), 109.0, 1.5e6);
    let gaps = [12e4, 6e4].map(|length| reduce(&grid, from, travel(from, 30.0, length)).unwrap());
    let [long, short] = gaps.map(|line| line.third_point - line.arc_to_chord);
    close(long / short, 8.0, 0.5);
}

#[test]
fn hatts_method_converges_on_the_fix() {
    let mut draws = Draws(71);
    for text in
        [r#"{"kind":"laborde","lon0":12,"lat0":41,"azimuth":133}"#, r#"{"kind":"cassini","lon0":5,"lat0":41}"#]
    {
        let (grid, truth) = (spec(text), LonLat::new(10.0, 43.0));
        let observations = ["to", "from", "angle", "range"]
            .map(|kind| Observation::from(draws.observation(kind, truth, 2e4).sight.shifted(0.05)));
        let wanted = fix(&observations, &Options::default()).unwrap().position;
        let mut plot = hatt(&observations, &grid, travel(truth, 70.0, 200.0), &Default::default()).unwrap();
        assert!(apart(plot.position, wanted) < 10.0);
        for _ in 0..3 {
            plot = hatt(&observations, &grid, plot.position, &Default::default()).unwrap();
        }
        assert!(apart(plot.position, wanted) < 1e-3 && plot.cocked_hat.len() == 6);
        let first_two =
            fix(&observations[..2], &Options { near: Some(truth), ..Options::default() }).unwrap().position;
        assert!(plot.cocked_hat[0].distance(grid.forward(first_two).unwrap()) < 1.0);
    }
}

#[test]
fn gores_constants_and_both_his_tables_are_reproduced() {
    let preset = spec(r#""goreIndia""#);
    let conic = EulerConic::new(8.0, 40.0, 84.0, preset.earth()).unwrap();
    close(conic.cone_constant, 0.401_639, 5e-7);
    close(conic.apex / preset.earth().a(), 1.080_11, 5e-6);
    close(conic.worst_latitude, 23.6807, 5e-5);
    close(conic.true_parallels[0], 12.5486, 5e-5);
    close(conic.true_parallels[1], 35.1289, 5e-5);
    let corner = LonLat::new(124.0, 4.0);
    close(
        Projection::new(&conic.spec).unwrap().forward(corner).unwrap().distance(preset.forward(corner).unwrap()),
        0.0,
        1e-6,
    );
    for (lat, percent) in [(4.0, 3.8), (8.0, 1.8), (23.68, -1.9), (40.0, 2.3)] {
        close(100.0 * conic.scale_error(lat).unwrap(), percent, 0.05);
    }
    // Height, upper meridian, upper perpendicular, lower meridian and lower perpendicular, in inches, from 40° down.
    let millionth = [
        [17.478, 17.526, 6.877, 0.050, 7.122],
        [17.466, 17.516, 7.122, 0.052, 7.367],
        [17.455, 17.507, 7.367, 0.053, 7.612],
        [17.446, 17.499, 7.612, 0.055, 7.856],
        [17.436, 17.491, 7.856, 0.057, 8.101],
        [17.429, 17.486, 8.101, 0.059, 8.345],
        [17.422, 17.481, 8.345, 0.060, 8.589],
        [17.417, 17.477, 8.589, 0.062, 8.834],
        [17.414, 17.476, 8.834, 0.064, 9.078],
    ];
    let twelve_miles = [
        [22.988, 23.051, 9.045, 0.066, 9.367],
        [22.972, 23.038, 9.367, 0.068, 9.689],
        [22.958, 23.026, 9.689, 0.070, 10.011],
        [22.945, 23.015, 10.011, 0.072, 10.333],
        [22.933, 23.005, 10.333, 0.075, 10.654],
        [22.923, 22.998, 10.654, 0.077, 10.976],
        [22.914, 22.991, 10.976, 0.079, 11.297],
        [22.908, 22.987, 11.297, 0.081, 11.618],
        [22.903, 22.984, 11.618, 0.084, 11.939],
    ];
    for (scale, printed) in [(1e6, millionth), (760_320.0, twelve_miles)] {
        let sheets = conic
            .sheets(&SheetLayout { latitudes: [4.0, 40.0], height: 4.0, width: 4.0, scale, unit: 0.0254 })
            .unwrap();
        assert_eq!(sheets.len(), 9);
        for (sheet, row) in sheets.iter().zip(printed) {
            let ours = [sheet.height, sheet.upper[1], sheet.upper[0], sheet.lower[1], sheet.lower[0]];
            // One unit in his last place, after rounding ours to it.
            ours.iter().zip(row).for_each(|(ours, his)| close((ours * 1e3).round(), his * 1e3, 1.001));
        }
    }
    let mirrored = EulerConic::new(-40.0, -8.0, 0.0, preset.earth()).unwrap();
    close(mirrored.true_parallels[0], -35.1289, 5e-5);
    close(mirrored.apex, conic.apex, 1e-6);
}

fn worst_error(projection: &Projection, positions: &[LonLat]) -> f64 {
    positions.iter().map(|at| (projection.factors(*at).unwrap().meridian_scale - 1.0).abs()).fold(0.0, f64::max)
}

#[test]
fn the_designer_finds_labordes_madagascar() {
    let outline = json(include_str!("../fixtures/madagascar.json"));
    let coast: Vec<LonLat> = part::<Vec<Vec<Vec<LonLat>>>>(&outline, "coordinates").concat().concat();
    let (area, earth): (Area, _) = (read(&outline), Earth::named("intl").unwrap());
    let [linear, angular] =
        [Criterion::Linear, Criterion::Angular].map(|criterion| design(&area, &earth, criterion).unwrap());
    println!("{linear:?}\n{angular:?}\nofficial {}", worst_error(&spec(r#""madagascar""#), &coast));
    close(linear.conic.azimuth, 18.9, 3.0);
    assert!(linear.worst_scale_error <= worst_error(&spec(r#""madagascar""#), &coast));
    close(worst_error(&Projection::new(&linear.spec).unwrap(), &coast) / linear.worst_scale_error, 1.0, 1e-3);
    assert_eq!((linear.ranking.len(), linear.ranking[0].kind, angular.ranking[0].kind), (4, "laborde", "laborde"));
    assert!(
        angular.worst_correction <= linear.worst_correction
            && linear.worst_scale_error <= angular.worst_scale_error
    );
}

#[test]
fn the_designer_meets_the_closed_forms_of_rings_strips_and_ellipses() {
    let (earth, radius) = (Earth::sphere(), 6_371_008.8f64);
    for center in
        [LonLat::new(20.0, 50.0), LonLat::new(179.5, -17.0), LonLat::new(0.0, 0.0), LonLat::new(0.0, -90.0)]
    {
        // The closed form is of the second order, so it holds while (a/R)⁴ is small beside (b/R)².
        for (a, b) in [(3e5, 3e5), (4e5, 2e5), (2e5, 2e4)] {
            let point = |turn: u32| {
                Point::new(b * Point::toward(5.0 * f64::from(turn)).x, a * Point::toward(5.0 * f64::from(turn)).y)
            };
            let ring: Vec<_> = (0..72)
                .map(|turn| earth.travel(center, 60.0 + point(turn).bearing(), point(turn).length()))
                .collect();
            let found = design(&Area::new(&ring).unwrap(), &earth, Criterion::Linear).unwrap();
            // Remark d: on the conic the alteration is a²b² / 2R²(a² + b²), and k₀ halves it.
            close(found.worst_scale_error / ((a * b / radius).powi(2) / (4.0 * (a * a + b * b))), 1.0, 0.02);
            close(found.conic.elongation, (a * a - b * b) / (a * a + b * b), 0.02);
            assert!(found.conic.center.arc_to(center) < 0.2, "{found:?}");
            assert!(a == b || center.lat == -90.0 || (found.conic.azimuth - 60.0).abs() < 0.5);
        }
    }
    let two = design(
        &Area::new(&[LonLat::new(178.0, 10.0), LonLat::new(-178.0, 14.0)]).unwrap(),
        &earth,
        Criterion::Linear,
    )
    .unwrap();
    assert!(two.worst_scale_error < 1e-6 && two.conic.elongation > 0.99, "{two:?}");
    for (text, code) in [
        ("[]", "empty-area"),
        ("[[1,2],[1,2]]", "empty-area"),
        ("[[0,0],[120,0],[-120,0]]", "area-too-large"),
        ("[[0,0],[180,0]]", "area-too-large"),
    ] {
        assert_eq!(Area::read(&Field::new("area", &json(text))).unwrap_err().code, code);
    }
}
