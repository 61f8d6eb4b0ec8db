use crate::cases::SPOT;
use crate::support::*;
use littrow::format::*;
use littrow::{Earth, LonLat, Observation, Time};

/// Three animals 1 km apart, each with three timed bearings, and a fourth with only one.
fn herd() -> (Vec<Observation>, Vec<LonLat>) {
    let truths: Vec<LonLat> = (0..3).map(|animal| travel(SPOT, 90.0, 1e3 * f64::from(animal))).collect();
    let bearing = |row: usize| {
        let truth = truths[row / 3 % 3];
        Observation {
            group: Some(format!("=V{} <a>", row / 3)),
            time: Time::on(2026, 3, 14, 3600.0 + 60.0 * row as f64),
            ..observe("from", truth, [travel(truth, 110.0 * row as f64, 900.0); 2])
        }
    };
    ((0..10).map(bearing).collect(), truths)
}

fn clipped() -> ExportOptions {
    let mut options = ExportOptions::default();
    options.clip = true;
    options
}

#[test]
fn every_format_holds_every_groups_fix_by_name_and_with_its_time() {
    let (observations, truths) = herd();
    for format in [Export::GeoJson, Export::Gpx, Export::Kml, Export::Csv] {
        let text = export_plot(&observations, format, &clipped()).unwrap();
        let points = read_stations(text.as_bytes(), &|_| {}).unwrap().stations;
        for (animal, truth) in truths.iter().enumerate() {
            let found = points
                .iter()
                .find(|point| point.name.trim_start_matches('\'') == format!("=V{animal} <a>"))
                .unwrap();
            close(apart(found.position, *truth), 0.0, 1e-3);
            assert!(text.contains(&format!("2026-03-14T01:0{}:00Z", 3 * animal + 2)), "{format:?}");
        }
        assert!(text.contains("has no fix") && (!text.starts_with('<') || !text.contains("<a>")));
    }
}

#[test]
fn the_table_has_one_row_a_fix_in_the_users_own_coordinates() {
    let mut options = ExportOptions::default();
    options.coordinates.grid = Grid::named("UTM 12N").ok();
    let text = export_table(&herd().0, &options).unwrap();
    let rows: Vec<Vec<&str>> = text.lines().map(|line| line.splitn(14, ',').collect()).collect();
    assert_eq!(
        (rows.len(), &rows[0][..8]),
        (5, &["group", "time", "count", "latitude", "longitude", "zone", "easting", "northing"][..])
    );
    assert_eq!(rows[1][..6], ["\"'=V0 <a>\"", "2026-03-14T01:02:00Z", "3", "44.6312", "-110.4187", "12T"]);
    let number = |column: usize| rows[1][column].parse::<f64>().unwrap();
    // By GeoConvert.
    close(number(6), 546108.298, 2e-3);
    close(number(7), 4942147.049, 2e-3);
    close(number(12) / (std::f64::consts::PI * number(8) * number(9)), 1.0, 1e-3);
    assert!(rows[4][2] == "1" && rows[4][3].is_empty() && rows[4][13].starts_with("\"No fix"));
    options.coordinates = FormatOptions::default();
    options.coordinates.style = Some(Notation::Maidenhead);
    assert!(export_table(&herd().0, &options).unwrap().contains(",\"DN44sp\","));
}

#[test]
fn a_clipped_line_is_one_short_track_that_passes_through_the_fix() {
    let mut draws = Draws(250);
    for _ in 0..cases(40) {
        let (truth, reach) = (draws.awkward(), 10f64.powf(draws.between(2.0, 6.3)));
        let observations = ["to", "from", "range", "angle"].map(|kind| draws.observation(kind, truth, reach));
        let text = export_plot(&observations, Export::Gpx, &clipped()).unwrap();
        let mut passes = [false; 4];
        for track in text.split("<trk>").skip(1) {
            let number = |point: &str, name: &str| {
                point.split(name).nth(1).unwrap().split('"').nth(1).unwrap().parse().unwrap()
            };
            let points: Vec<LonLat> = track
                .split("<trkpt")
                .skip(1)
                .map(|point| LonLat::new(number(point, "lon="), number(point, "lat=")))
                .collect();
            assert!(track.matches("<trkseg>").count() == 1 && (2..=250).contains(&points.len()));
            let Some(index) = (0..4).find(|index| track.contains(&format!("Observation {}<", index + 1))) else {
                continue;
            };
            let line = observations[index].line(&Earth::default(), &Default::default()).unwrap();
            for at in &points {
                let misfit = line.misfit(&Earth::default(), *at);
                assert!(
                    apart(*at, truth) < 3.5 * reach
                        && (misfit.clearance < 1.0 || (misfit.residual / misfit.gradient.length()).abs() < 0.01)
                );
            }
            passes[index] |= points
                .windows(2)
                .any(|leg| apart(leg[0], truth) + apart(truth, leg[1]) - apart(leg[0], leg[1]) < 2e-3 * reach);
        }
        assert_eq!(passes, [true; 4], "{truth:?} {reach}");
    }
}

#[test]
fn a_log_too_long_for_its_lines_exports_its_fixes() {
    let long: Vec<Observation> = herd().0.into_iter().cycle().take(2010).collect();
    let mut options = ExportOptions::default();
    assert_eq!(export_plot(&long, Export::Gpx, &options).unwrap_err().code, "too-large");
    options.fixes_only = true;
    assert_eq!(export_plot(&long, Export::Gpx, &options).unwrap().matches("<type>fix").count(), 3);
}

/// The cells under a heading.
fn column(text: &str, heading: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let place = reader.headers().unwrap().iter().position(|one| one == heading).unwrap();
    reader.records().map(|row| row.unwrap()[place].to_owned()).collect()
}

const SEASON: &str = "Date,Animal,Time,lat,lon,bearing
2026-05-13,=F / 1,6:00,44.62359,-110.42259,20
2026-05-13,=F / 1,6:06,44.63688,-110.43006,125
2026-05-14,007,7:00,44.62359,-110.42259,20
2026-05-14,007,7:06,44.63245,-110.40877,260";

#[test]
fn the_table_keeps_the_columns_that_made_its_groups() {
    let log = read_with(SEASON, r#""groupBy": ["Date", "Animal"]"#).unwrap();
    let mut options = ExportOptions::default();
    assert_eq!(column(&export_table(&log.observations, &options).unwrap(), "group_2"), ["'=F / 1", "007"]);
    options.group_columns = Some(log.group_columns);
    let text = export_table(&log.observations, &options).unwrap();
    assert_eq!(
        [column(&text, "Animal"), column(&text, "Date")],
        [["'=F / 1", "007"], ["2026-05-13", "2026-05-14"]]
    );
    assert!(column(&text, "var_east_m2").iter().all(|cell| cell.parse::<f64>().unwrap() > 0.0));

    let text = export_movebank(&log.observations, &options).unwrap();
    assert_eq!(column(&text, "individual-local-identifier"), ["'=F / 1", "007"]);
    assert_eq!(column(&text, "timestamp"), ["2026-05-13 06:06:00", "2026-05-14 07:06:00"]);
    options.individual = Some("Collar".into());
    assert!(export_movebank(&log.observations, &options).unwrap_err().message.contains("Date, Animal"));
}

#[test]
fn movebanks_axes_are_the_root_of_two_sigmas_of_the_ellipse() {
    let mut draws = Draws(9);
    for _ in 0..cases(20) {
        let (truth, first) = (draws.anywhere(), draws.between(0.0, 360.0));
        let observations = [0.0, 25.0, 50.0].map(|turn| Observation {
            sigma: Some(0.2),
            time: Time::on(2026, 3, 14, 0.0),
            ..observe("from", truth, [travel(truth, first + turn, draws.between(500.0, 3000.0)); 2])
        });
        let ellipse = littrow::fix(&observations, &Default::default()).unwrap().ellipse;
        let text = export_movebank(&observations, &Default::default()).unwrap();
        let number = |heading: &str| column(&text, heading)[0].parse::<f64>().unwrap();
        // The 95% ellipse is 2.4477 sigmas.
        close(number("Error semi-major axis") / ellipse.semi_major, 2f64.sqrt() / 2.4477, 0.015);
        close(number("Error semi-minor axis") / ellipse.semi_minor, 2f64.sqrt() / 2.4477, 0.015);
        let [major, minor] = ["Error semi-major axis", "Error semi-minor axis"].map(number);
        close(number("Error radius"), ((major * major + minor * minor) / 2.0).sqrt(), 0.002);
        assert_eq!(column(&text, "sensor-type"), ["radio-transmitter"]);
        close(wrap(2.0 * (number("Error ellipse orientation") - ellipse.azimuth)), 0.0, 1.0);
        close(apart(LonLat::new(number("location-long"), number("location-lat")), truth), 0.0, 0.01);
    }
    let undated = [Observation::from_station(SPOT, 0.0)];
    assert_eq!(export_movebank(&undated, &Default::default()).unwrap_err().code, "missing-field");
}
