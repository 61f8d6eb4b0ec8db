use crate::support::*;
use littrow::chart::{Chart, Land, Path, Scene, draw, plotting_sheet};
use littrow::input::Field;
use littrow::math::Point;
use littrow::{LonLat, Projection, Sheet};

const SIZE: Point = Point::new(640.0, 480.0);

fn scene(projection: &str, more: &str, land: Option<&Land>) -> Scene {
    draw(&read::<Chart>(&json(&format!(r#"{{"projection":{projection},"width":640,"height":480{more}}}"#))), land)
        .unwrap()
}

fn position(scene: &Scene, projection: &Projection, pixel: Point) -> Option<LonLat> {
    let offset = (pixel - SIZE * 0.5) * (1.0 / scene.view.scale);
    projection.inverse(scene.view.center + Point::new(offset.x, -offset.y), Sheet::Near)
}

fn projections(lon: f64, lat: f64) -> Vec<String> {
    let about = ["littrow", "exponent2", "invertedLittrow", "nomogram", "gougenheimPolyconic", "mercator"]
        .map(|kind| format!(r#"{{"kind":"{kind}","lon0":{lon}}}"#));
    let oblique = ["transverse", "stereographic", "lambertConic", "laborde", "cassini"]
        .map(|kind| format!(r#"{{"kind":"{kind}","lon0":{lon},"lat0":{lat}}}"#));
    let own = ["lecoq", "invertedLecoq", "radial", "radialTangent"]
        .map(|kind| format!(r#"{{"kind":"{kind}","station":[{lon},{lat}]}}"#));
    [&about[..], &oblique, &own].concat()
}

/// A random view of a projection, from the whole earth down to a few kilometres.
fn view(draws: &mut Draws, projection: &Projection, about: LonLat) -> String {
    let center = projection.forward(about).unwrap_or_default();
    format!(
        r#","view":{{"center":[{},{}],"scale":{}}}"#,
        center.x,
        center.y,
        10f64.powf(draws.between(1.7, 5.5)) / projection.earth().a()
    )
}

#[test]
fn every_drawn_segment_lies_on_its_curve_so_none_strays_across_a_cut_or_infinity() {
    let (mut draws, mut checked) = (Draws(80), 0);
    for _ in 0..cases(12) {
        let (truth, other) = (draws.anywhere(), draws.anywhere());
        let kind = draws.pick(&["to", "from", "range", "angle"]);
        let observation = observe(kind, truth, [other, draws.anywhere()]);
        let line = observation.line(&Default::default(), &Default::default()).unwrap();
        for text in projections(truth.lon + 20.0, truth.lat) {
            let (projection, listed) = (spec(&text), serde_json::to_string(&observation).unwrap());
            let drawn = scene(
                &text,
                &format!(r#","graticule":false,"observations":[{listed}]{}"#, view(&mut draws, &projection, truth)),
                None,
            );
            let Some(Path::Stroked(lines, _)) = drawn.paths.iter().find(|path| matches!(path, Path::Stroked(lines, stroke) if stroke.width == 1.3 && lines[0].first() != lines[0].last())) else { continue };
            for pair in lines.iter().flat_map(|line| line.windows(2)).filter(|pair| pair[0].distance(pair[1]) > 3.0)
            {
                // The residual changes sign within half a pixel of the middle of each segment.
                let (middle, side) = (pair[0].lerp(pair[1], 0.5), (pair[1] - pair[0]).unit().left() * 0.5);
                let sides = [middle + side, middle - side].map(|pixel| position(&drawn, &projection, pixel));
                let [Some(left), Some(right)] = sides else { continue };
                let [a, b] = [left, right].map(|at| line.misfit(&Default::default(), at));
                assert!(a.residual * b.residual <= 0.0 || left.arc_to(right) > 1.0, "{text} {listed} {pair:?}");
                checked += 1;
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn land_is_filled_where_it_is_and_nowhere_else() {
    // A belt across the antimeridian and a cap round the south pole, each with a simple test of its own.
    let belt = (0..=200).map(|i| (100 + i, 20)).chain((0..=200).map(|i| (300 - i, 50)));
    let rings = [belt.collect::<Vec<_>>(), (0..360).map(|lon| (lon, -70)).collect()];
    let land = Land::new(
        rings
            .map(|ring| ring.into_iter().map(|(lon, lat)| LonLat::new(wrap(lon.into()), lat.into())).collect())
            .into(),
    );
    let is_land =
        |at: LonLat| at.lat < -70.0 || ((20.0..50.0).contains(&at.lat) && wrap(at.lon - 200.0).abs() < 100.0);
    let (mut draws, mut counts) = (Draws(81), [0; 2]);
    for _ in 0..cases(10) {
        let about = draws.anywhere();
        for text in projections(about.lon, about.lat)
            .iter()
            .filter(|text| ["invertedLittrow", "nomogram", "Polyconic"].iter().all(|kind| !text.contains(kind)))
        {
            let (projection, domain) = (spec(text), spec(text).domain());
            let drawn = scene(text, &view(&mut draws, &projection, about), Some(&land));
            let rings = if let Some(Path::Filled(rings, _)) =
                drawn.paths.get(1).filter(|path| matches!(path, Path::Filled(_, color) if color.0 == 0xeee0b9))
            {
                &rings[..]
            } else {
                &[]
            };
            for _ in 0..40 {
                let pixel = Point::new(draws.between(25.0, 615.0), draws.between(25.0, 455.0));
                let shown = |at: &LonLat| {
                    domain.sheet.iter().chain(&domain.unbroken).all(|cap| cap.center.arc_to(*at) < cap.radius - 1.0)
                        && projection
                            .forward(*at)
                            .is_some_and(|point| (point.x - drawn.view.center.x).abs() * drawn.view.scale < 320.0)
                };
                let around: Vec<_> = (0..8)
                    .map(|turn| {
                        position(&drawn, &projection, pixel + Point::toward(45.0 * f64::from(turn)) * 4.0)
                            .filter(shown)
                            .map(is_land)
                    })
                    .collect();
                let Some(wanted) = around[0].filter(|_| around.iter().all(|one| *one == around[0])) else {
                    continue;
                };
                if text.contains("mercator")
                    && projection.forward(position(&drawn, &projection, pixel).unwrap()).unwrap().x.abs()
                        < (drawn.view.center.x + (pixel.x - 320.0) / drawn.view.scale).abs() - 1.0
                {
                    continue;
                }
                let edges = rings.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
                let crossings = edges.filter(|(a, b)| {
                    (a.y > pixel.y) != (b.y > pixel.y)
                        && pixel.x < a.x + (b.x - a.x) * (pixel.y - a.y) / (b.y - a.y)
                });
                assert_eq!(crossings.count() % 2 == 1, wanted, "{text} {:?} {pixel:?}", drawn.view);
                counts[usize::from(wanted)] += 1;
            }
        }
    }
    assert!(counts.iter().all(|count| *count > 100), "{counts:?}");
}

#[test]
fn labels_neither_collide_nor_leave_the_picture() {
    let mut draws = Draws(82);
    for _ in 0..cases(6) {
        let truth = draws.anywhere();
        let named = |index| littrow::Observation {
            name: Some(format!("Station number {index}")),
            ..draws.observation("to", truth, 8e5)
        };
        let listed = serde_json::to_string(&(0..20).map(named).collect::<Vec<_>>()).unwrap();
        for text in projections(truth.lon, truth.lat) {
            let labels = scene(
                &text,
                &format!(r#","observations":{listed},"selected":0,"scaleBar":true,"equalScale":true"#),
                None,
            )
            .labels;
            let half = |index: usize| if labels[index].upright { Point::new(labels[index].size, labels[index].width) } else { Point::new(labels[index].width, labels[index].size) } * 0.5;
            assert!(labels.len() > 3, "{text}");
            for (i, label) in labels.iter().enumerate() {
                let off = label.center - SIZE * 0.5;
                assert!(off.x.abs() + half(i).x <= 320.0 && off.y.abs() + half(i).y <= 240.0, "{label:?}");
                for (j, other) in labels[..i].iter().enumerate() {
                    let (gap, reach) = (label.center - other.center, half(i) + half(j));
                    assert!(gap.x.abs() >= reach.x || gap.y.abs() >= reach.y - 1e-9, "{label:?} {other:?}");
                }
            }
        }
    }
}

#[test]
fn the_graticule_refines_as_the_view_narrows() {
    for (scale, wanted) in [(200.0, "30°E"), (5e3, "1°N"), (3e5, "0°01′N"), (4e6, "0°00.10′N")] {
        let labels = scene(r#""littrow""#, &format!(r#","view":{{"center":[0,0],"scale":{scale}}}"#), None).labels;
        assert!(labels.iter().any(|label| label.text == wanted), "{wanted}: {labels:?}");
    }
}

#[test]
fn a_plotting_sheet_is_true_to_scale() {
    let svg = plotting_sheet(&spec(r#""littrow""#), &Field::new("options", &json(r#"{"paper":"A3","scale":50}"#)))
        .unwrap();
    assert!(svg.contains(r#"width="420mm" height="297mm" viewBox="0 0 1587.4016 1122.5197""#));
    // At Gougenheim's 50 mm to the unit, the parallel of 40° meets the axis 50 tan 40° mm above the middle.
    let wanted = Point::new(210.0, 148.5 - 50.0 * 40f64.to_radians().tan()) * (96.0 / 25.4);
    assert!(svg.contains(&format!(
        "{},{}",
        (wanted.x * 100.0).round() / 100.0,
        (wanted.y * 100.0).round() / 100.0
    )));
}

#[test]
fn a_name_stays_text_in_svg() {
    let svg = scene(
        r#""mercator""#,
        r#","observations":[{"kind":"to","station":[0,50],"bearing":9,"name":"<img src=x>&\u0001"}]"#,
        None,
    )
    .svg();
    assert!(svg.contains("&lt;img src=x&gt;&amp; <") && !svg.contains("<img"));
}

#[test]
fn the_labels_of_minor_marks_give_way_as_they_crowd() {
    let labelled = |count: u32| {
        let mark = |lon: f64, label: &str| {
            format!(r##"{{"position":[{lon},0],"label":"{label}","minor":true,"ink":"#123456"}}"##)
        };
        let marks: Vec<String> = (0..count)
            .map(|index| mark(f64::from(index) / f64::from(count), "near"))
            .chain([mark(2.0, "lone")])
            .collect();
        let more = format!(r#","fit":[[0,-1],[2.2,1]],"graticule":false,"marks":[{}]"#, marks.join(","));
        let scene = scene(r#""mercator""#, &more, None);
        assert!(scene.svg().contains("#123456"));
        ["near", "lone"].map(|text| scene.labels.iter().filter(|label| label.text == text).count())
    };
    assert_eq!([labelled(3), labelled(3000)], [[3, 1], [0, 1]]);
}

#[test]
fn the_scale_bar_is_in_the_units_that_are_asked_for() {
    for (units, span, wanted) in
        [("nautical", 1.0, " NM"), ("metric", 1.0, " km"), ("miles", 1.0, " mi"), ("miles", 0.01, " yd")]
    {
        let more = format!(r#","fit":[[0,0],[{span},{span}]],"scaleBar":true,"scaleUnits":"{units}""#);
        assert!(
            scene(r#""mercator""#, &more, None).labels.iter().any(|label| label.text.ends_with(wanted)),
            "{units}"
        );
    }
}
