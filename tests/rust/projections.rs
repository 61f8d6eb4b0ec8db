use crate::support::*;
use littrow::input::Value;
use littrow::math::Point;
use littrow::{LonLat, Projection, Sheet};

/// Every kind once, about 10°E 40°N, with whether it is conformal.
fn every_kind() -> Vec<(Projection, bool)> {
    let grid = r#""lon0":10,"lat0":40,"k0":0.9996,"x0":5e5,"y0":-2e5,"earth":"intl""#;
    let mut specs = vec![
        (r#""transverse","lon0":10,"lat0":40"#.to_owned(), true),
        (r#""exponent2","through":[[5,30],[20,50]]"#.to_owned(), true),
    ];
    specs.extend(["littrow", "exponent2"].map(|kind| (format!(r#""{kind}","lon0":10"#), true)));
    specs.extend(
        ["invertedLittrow", "nomogram", "gougenheimPolyconic"]
            .map(|kind| (format!(r#""{kind}","lon0":-30"#), false)),
    );
    specs.extend(
        ["lecoq", "invertedLecoq", "radial", "radialTangent"]
            .map(|kind| (format!(r#""{kind}","station":[10,40]"#), false)),
    );
    specs
        .push((r#""projective","base":{"kind":"littrow"},"matrix":[1,0.2,0,0.1,1,0,0.1,0.5,1]"#.to_owned(), false));
    specs.push((
        format!(r#""projective","base":{{"kind":"mercator",{grid}}},"matrix":[1,0,5,0,2,0,1e-8,0,1]"#),
        false,
    ));
    specs.extend(
        ["mercator", "transverseMercator", "gaussSchreiber", "stereographic", "roussilhe", "lambertConic"]
            .map(|kind| (format!(r#""{kind}",{grid}"#), true)),
    );
    specs.extend(["cassini", "equidistantConic"].map(|kind| (format!(r#""{kind}",{grid}"#), false)));
    specs.push((format!(r#""roussilhe",{grid},"t3":3e-15,"t4":1e-23"#), true));
    specs.push((format!(r#""laborde",{grid},"azimuth":25,"elongation":0.7"#), true));
    specs.push((format!(r#""tissot",{grid},"azimuth":125"#), false));
    specs.iter().map(|(text, conformal)| (spec(&format!(r#"{{"kind":{text}}}"#)), *conformal)).collect()
}

fn round_trip(projection: &Projection, at: LonLat) -> f64 {
    let point = projection.forward(at).unwrap_or_else(|| panic!("{:?} has no {at:?}", projection.spec()));
    let backs = [Sheet::Near, Sheet::Far].into_iter().filter_map(|sheet| projection.inverse(point, sheet));
    backs.map(|back| apart(at, back)).fold(f64::INFINITY, f64::min)
}

#[test]
fn the_reference_points_are_reproduced() {
    let cases = json(include_str!("../fixtures/projections.json"));
    assert_eq!(list(&cases).len(), 24);
    for case in list(&cases) {
        let (projection, tolerance): (Projection, f64) = (part(case, "spec"), part(case, "tolerance"));
        for [lon, lat, x, y] in part::<Vec<[f64; 4]>>(case, "points") {
            let allowed =
                if projection.earth().a() == 1.0 { tolerance * (x * x + y * y).max(1.0) } else { tolerance };
            let off = projection.forward(LonLat::new(lon, lat)).unwrap().distance(Point::new(x, y));
            assert!(off <= allowed, "{:?} at {lon} {lat}: {off}", projection.spec());
            assert!(
                apart(projection.inverse(Point::new(x, y), Sheet::Near).unwrap(), LonLat::new(lon, lat)) < 1e-3,
                "{:?}",
                projection.spec()
            );
        }
    }
}

#[test]
fn gougenheims_tables_are_reproduced_to_a_tenth_of_a_millimetre() {
    let tables = json(include_str!("../fixtures/gougenheim-tables.json"));
    for table in list(&tables) {
        let projection: Projection = part(table, "spec");
        for [lon, lat, x, y] in part::<Vec<[f64; 4]>>(table, "points") {
            let point = projection.forward(LonLat::new(lon, lat)).unwrap() * 50.0;
            assert!(
                (point.x - x).abs().max((point.y - y).abs()) <= 0.1,
                "{:?} at {lon} {lat}: {point:?}",
                projection.spec()
            );
        }
    }
}

#[test]
fn conformal_diagrams_come_back_within_a_micrometre_on_both_sheets_and_by_the_axes() {
    let mut draws = Draws(40);
    for case in 0..cases(40_000) {
        let lat0 = draws.pick(&[0.0, 45.0, -45.0, 90.0, -90.0, 23.4]);
        let projection = [
            Projection::of("littrow", &[]),
            Projection::of("exponent2", &[]),
            Projection::of("transverse", &[("lat0", lat0)]),
        ];
        let projection = projection[case % 3].as_ref().unwrap();
        let (mut at, hair) =
            (draws.anywhere(), draws.pick(&[0.0, 1.0, -1.0]) * 10f64.powf(draws.between(-14.0, -2.0)));
        match case / 3 % 4 {
            0 => at.lon = draws.pick(&[0.0, 90.0, -90.0, 180.0]) + hair,
            1 => at.lat = hair,
            _ => {}
        }
        if projection.factors(at).is_some_and(|factors| (0.02..1e4).contains(&factors.meridian_scale)) {
            assert!(round_trip(projection, at) < 1e-6, "{:?} {at:?}", projection.spec());
            let (sheet, point) = (projection.domain().sheet[0], projection.forward(at).unwrap());
            let arc = sheet.center.arc_to(at);
            if (arc - 90.0).abs() > 1e-6 {
                assert!(
                    apart(
                        projection.inverse(point, if arc < 90.0 { Sheet::Near } else { Sheet::Far }).unwrap(),
                        at
                    ) < 1e-6
                );
            }
        }
    }
}

#[test]
fn every_kind_comes_back_within_a_micrometre_near_its_origin_and_a_millimetre_on_its_domain() {
    let mut draws = Draws(41);
    for (projection, _) in every_kind() {
        let domain = projection.domain();
        for _ in 0..cases(1000) {
            let near = travel(LonLat::new(10.0, 40.0), draws.between(0.0, 360.0), draws.between(0.0, 1e6));
            assert!(round_trip(&projection, near) < 1e-6, "{:?} {near:?}", projection.spec());
            let at = draws.anywhere();
            let in_caps =
                domain.sheet.iter().chain(&domain.unbroken).all(|cap| cap.center.arc_to(at) < cap.radius - 0.1);
            if in_caps && wrap(at.lon - projection.origin().lon).abs() <= 180.0 - domain.gap {
                let back = projection.forward(at).and_then(|point| projection.inverse(point, Sheet::Near));
                assert!(back.is_some_and(|back| apart(at, back) < 1e-3), "{:?} {at:?} {back:?}", projection.spec());
            }
        }
    }
}

#[test]
fn the_domain_says_how_wide_the_gap_behind_gausss_sphere_is() {
    for kind in ["stereographic", "gaussSchreiber", "laborde"] {
        let projection = Projection::of(kind, &[("lat0", 60.0)]).unwrap();
        // De Vanssay's ratio of longitudes is √(1 + e′² cos⁴ L₀).
        let gap = 180.0 - 180.0 / (1.0 + 0.006_739_496_742 / 16.0f64).sqrt();
        close(projection.domain().gap, gap, 1e-9);
        assert_eq!(
            [1.01, 0.99].map(|share| projection.forward(LonLat::new(180.0 - share * gap, 80.0)).is_some()),
            [true, false]
        );
    }
}

#[test]
fn an_inverse_is_right_or_absent_and_arrays_agree_with_single_points() {
    let mut draws = Draws(42);
    for (projection, _) in every_kind() {
        let unit = projection.earth().a();
        let points: Vec<[f64; 2]> =
            (0..1001).map(|_| [(); 2].map(|_| unit * draws.between(-1.0, 1.0) * draws.pick(&[0.5, 3.0]))).collect();
        for sheet in [Sheet::Near, Sheet::Far] {
            let mut positions = points.clone();
            projection.inverse_in_place(&mut positions, sheet);
            let mut images = positions.clone();
            projection.forward_in_place(&mut images);
            for ((&[x, y], &[lon, lat]), &[again_x, again_y]) in points.iter().zip(&positions).zip(&images) {
                match projection.inverse(Point::new(x, y), sheet) {
                    None => assert!(lon.is_nan() && lat.is_nan() && again_x.is_nan() && again_y.is_nan()),
                    Some(at) => {
                        assert!(apart(at, LonLat::new(lon, lat)) < 1e-6);
                        // Mercator's cylinder repeats.
                        let repeats =
                            format!("{:?}", projection.spec()).contains("\"mercator") && x.abs() > 2.0 * unit;
                        assert!(
                            repeats || (again_x - x).hypot(again_y - y) < 1e-8 * unit,
                            "{:?} {x} {y} {at:?}",
                            projection.spec()
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn factors_agree_with_finite_differences_and_conformal_kinds_are_conformal() {
    let mut draws = Draws(43);
    for (projection, conformal) in every_kind() {
        for _ in 0..50 {
            let at = travel(LonLat::new(10.0, 40.0), draws.between(0.0, 360.0), draws.between(0.0, 1e6));
            let (earth, factors) = (projection.earth(), projection.factors(at).unwrap());
            let step = 1e-5 * earth.a();
            let image = |azimuth: f64| {
                let [ahead, behind] =
                    [step, -step].map(|distance| projection.forward(earth.travel(at, azimuth, distance)).unwrap());
                (ahead - behind) * (0.5 / step)
            };
            close(image(0.0).length() / factors.meridian_scale, 1.0, 1e-7);
            close(image(90.0).length() / factors.parallel_scale, 1.0, 1e-7);
            close(image(90.0).cross(image(0.0)).abs() / factors.area_scale, 1.0, 1e-7);
            close(wrap(image(0.0).bearing() + factors.convergence), 0.0, 1e-5);
            let longest = (0..360)
                .map(|half| image(f64::from(half) / 2.0))
                .max_by(|a, b| a.length().total_cmp(&b.length()))
                .unwrap();
            let (major, minor) = (factors.tissot.semi_major, factors.tissot.semi_minor);
            close(longest.length() / major, 1.0, 2e-5);
            close(major * minor / factors.area_scale, 1.0, 1e-12);
            close((factors.angular_distortion / 2.0).to_radians().sin(), (major - minor) / (major + minor), 1e-12);
            if conformal {
                close(major / minor, 1.0, 1e-12);
            } else if major / minor > 1.001 {
                close(wrap(2.0 * (longest.bearing() - factors.tissot.azimuth)), 0.0, 0.6);
            }
        }
    }
}

#[test]
fn poles_have_their_limits_or_nothing() {
    for text in [r#"{"kind":"littrow"}"#, r#"{"kind":"mercator"}"#, r#"{"kind":"transverse"}"#] {
        assert!(
            spec(text).forward(LonLat::NORTH_POLE).is_none() && spec(text).factors(LonLat::NORTH_POLE).is_none()
        );
    }
    assert!(spec(r#"{"kind":"lambertConic","lat0":45}"#).factors(LonLat::NORTH_POLE).is_none());
    // §5: at the pole the ratio of similarity is 1 + cot² L₀.
    for (text, scale) in [
        (r#"{"kind":"transverse","lat0":45}"#, 2.0),
        (r#"{"kind":"stereographic","lat0":90,"k0":0.994}"#, 0.994),
        (r#"{"kind":"transverseMercator"}"#, 1.0),
        (r#"{"kind":"cassini"}"#, 1.0),
    ] {
        let factors = spec(text).factors(LonLat::new(30.0, 90.0)).unwrap();
        close(factors.meridian_scale, scale, 1e-9);
        close(factors.parallel_scale, scale, 1e-9);
    }
    for (projection, _) in every_kind() {
        // The radial diagram folds over before it reaches the pole farther from its station.
        let count = if projection.spec().get("kind") == Some(&"radial".into()) { 1 } else { 2 };
        for pole in [90.0, -90.0]
            .map(|lat| LonLat::new(25.0, lat))
            .into_iter()
            .take(count)
            .filter(|pole| projection.forward(*pole).is_some())
        {
            assert!(round_trip(&projection, pole) < 1.0, "{:?} {pole:?}", projection.spec());
        }
    }
}

#[test]
fn three_diagrams_are_projective_images_of_their_bases() {
    let mut draws = Draws(44);
    for (kind, base, matrix) in [
        ("invertedLittrow", "littrow", "0,0,1,0,1,0,1,0,0"),
        ("nomogram", "littrow", "1,0,0,0,1,0,1,0,1"),
        ("gougenheimPolyconic", "exponent2", "1,0,0,0,0,1,0,1,0"),
    ] {
        let direct = Projection::of(kind, &[("lon0", 5.0)]).unwrap();
        let derived =
            spec(&format!(r#"{{"kind":"projective","base":{{"kind":"{base}","lon0":5}},"matrix":[{matrix}]}}"#));
        for _ in 0..500 {
            let at = draws.anywhere();
            let point = direct.forward(at).unwrap();
            assert!(point.distance(derived.forward(at).unwrap()) < 1e-13 * point.dot(point).max(1.0));
        }
    }
    let singular =
        json(r#"{"kind":"projective","base":{"kind":"littrow"},"matrix":[[1,2,3],[0.1,0.2,0.3],[0,1,1]]}"#);
    assert_eq!(Projection::new(&singular).err().unwrap().code, "singular-matrix");
}

#[test]
fn proj_strings_give_what_proj_gives_and_are_written_back() {
    let files = [include_str!("../fixtures/proj-strings.json"), include_str!("../fixtures/proj-names.json")];
    for case in files.map(json).iter().flat_map(list) {
        let projection: Projection = part(case, "proj");
        let again = Projection::new(&Value::Text(projection.proj_string().unwrap())).unwrap();
        for [lon, lat, x, y] in part::<Vec<[f64; 4]>>(case, "points") {
            for one in [&projection, &again] {
                let off = one.forward(LonLat::new(lon, lat)).unwrap().distance(Point::new(x, y));
                assert!(off * one.unit() < 1e-6, "{:?}: {off}", case.get("proj"));
            }
        }
    }
    for (text, named) in [
        ("+proj=utm +zone=30 +towgs84=-87,-98,-121", "towgs84"),
        ("+proj=merc +units=furlong", "units"),
        ("+proj=tmerc +datum=OSGB36", "datum"),
        ("+proj=tmerc +axis=wsu", "axis"),
        ("+proj=robin", "robin"),
        ("+proj=stere +lat_0=40", "sterea"),
    ] {
        assert!(Projection::new(&text.into()).err().unwrap().message.contains(named), "{text}");
    }
}

#[test]
fn a_proj_name_that_we_lack_is_not_taken_for_a_misspelling() {
    for text in
        ["+proj=omerc", "+proj=aeqd", "+proj=merc +ellps=evrst31", "+proj=lagrng +W=2", "+proj=merc +pm=mars"]
    {
        let message = Projection::new(&text.into()).err().unwrap().message;
        assert!(message.contains("not supported") && !message.contains("did you mean"), "{message}");
    }
    for text in ["+x_0=10W", "+lon_0=3'4d", "+lon_0=3d-4", "+lon_0=d", "+units=ft +to_meter=2"] {
        let refused = Projection::new(&Value::Text(format!("+proj=merc {text}"))).err().unwrap();
        assert_eq!(refused.code, "invalid-proj-string", "{text}");
    }
}

#[test]
fn a_grid_in_feet_has_the_scale_and_the_reductions_of_the_same_grid_in_metres() {
    let [metres, feet] =
        ["m", "us-ft"].map(|unit| spec(&format!(r#""+proj=cass +lat_0=40 +x_0=9 +units={unit}""#)));
    let (from, to) = (LonLat::new(2.0, 41.0), LonLat::new(2.5, 41.3));
    close(feet.factors(from).unwrap().area_scale, metres.factors(from).unwrap().area_scale, 1e-12);
    let [one, other] = [&metres, &feet].map(|grid| littrow::survey::reduce(grid, from, to).unwrap());
    close(other.line_scale, one.line_scale, 1e-12);
    close(other.third_point, one.third_point, 1e-9);
}
