//! De Vanssay's projective transformations: the general solution against each of his special cases.

use crate::support::*;
use littrow::math::{Circle, ConicKind, Homography, Point};
use littrow::projection::vanssay::{circles_kept, conformal_point, keeping};

/// From his coefficients a, b, c, d, e, f, m, n, p, which give the old coordinates from the new.
fn his([a, b, c, d, e, f, m, n, p]: [f64; 9]) -> Homography {
    Homography::new([[a, b, c], [d, e, f], [m, n, p]]).unwrap().inverse()
}

/// The centre that keeps the sense of rotation, having checked point by point that both circles stay circles.
fn center(matrix: Homography, radius: f64) -> Point {
    let kept = circles_kept(matrix, radius);
    assert_eq!(kept.len(), 2);
    for (one, turn) in kept.iter().flat_map(|one| (0..12).map(move |turn| (one, turn))) {
        let image = matrix.forward(one.base.center + Point::toward(30.0 * f64::from(turn)) * radius).unwrap();
        close(image.distance(one.image.center), one.image.radius, 1e-9 * one.image.radius.max(1.0));
    }
    kept[0].base.center
}

fn is_conformal(matrix: Homography, at: Point) -> bool {
    let [east, north] = [90.0, 0.0].map(|way| {
        matrix.forward(at + Point::toward(way) * 1e-6).unwrap()
            - matrix.forward(at - Point::toward(way) * 1e-6).unwrap()
    });
    east.left().distance(north) < 1e-6 * north.length()
}

#[test]
fn case_1_a_radius_of_nothing_gives_the_conformal_point() {
    let [a, b, _, d, e, _, m, n, _] = [1.2, 0.3, 0.1, -0.2, 0.9, 0.4, 0.5, -0.3, 1.0];
    let matrix = his([a, b, 0.1, d, e, 0.4, m, n, 1.0]);
    let printed = Point::new(m * (a - e) + n * (b + d), m * (b + d) - n * (a - e)) * (1.0 / (m * m + n * n));
    close(center(matrix, 0.0).distance(printed), 0.0, 1e-13);
    close(conformal_point(matrix).unwrap().base.distance(printed), 0.0, 1e-13);
    assert!(is_conformal(matrix, printed) && !is_conformal(matrix, printed + Point::new(0.1, 0.0)));
}

#[test]
fn case_2_m_is_nothing() {
    let (a, b, d, e, n, r) = (1.1f64, 0.2, -0.3, 0.8, 0.6, 0.7);
    let xi = (1.0 + n * n * r * r / (a * a + d * d)).sqrt();
    close(
        center(his([a, b, 0.1, d, e, 0.2, 0.0, n, 1.0]), r)
            .distance(Point::new(b + d * xi, e - a * xi) * (1.0 / n)),
        0.0,
        1e-13,
    );
}

#[test]
fn case_3_n_is_nothing() {
    let (a, b, d, e, m, r) = (1.1f64, 0.2, -0.3, 0.8, 0.6, 0.7);
    let xi = f64::sqrt(1f64 + m * m * r * r / (e * e + b * b));
    close(
        center(his([a, b, 0.1, d, e, 0.2, m, 0.0, 1.0]), r)
            .distance(Point::new(a - e * xi, d + b * xi) * (1.0 / m)),
        0.0,
        1e-13,
    );
}

#[test]
fn case_4_an_affine_map_keeps_every_circle_or_none() {
    let circle = Circle { center: Point::new(3.0, -1.0), radius: 2.0 };
    let (similar, sheared) =
        (his([0.6, 0.8, 1.0, -0.8, 0.6, 2.0, 0.0, 0.0, 2.0]), his([1.0, 0.5, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]));
    assert!(similar.is_similarity() && circle.image(similar).kind == ConicKind::Circle);
    assert!(!sheared.is_similarity() && circle.image(sheared).kind == ConicKind::Ellipse);
    assert!(conformal_point(sheared).is_none() && circles_kept(sheared, 1.0).is_empty());
}

#[test]
fn case_5_a_and_d_are_nothing() {
    let (b, e, m, n, r) = (0.7f64, -0.4, 0.5, 0.3, 0.9);
    let tilt = m * m + n * n;
    let root = (m * m + r * r * tilt * tilt / (b * b + e * e)).sqrt();
    close(
        center(his([0.0, b, 1.0, 0.0, e, 0.6, m, n, 1.0]), r)
            .distance(Point::new(b * n - e * root, e * n + b * root) * (1.0 / tilt)),
        0.0,
        1e-13,
    );
}

#[test]
fn case_6_so_is_n() {
    let (b, e, m, r) = (0.7f64, -0.4, 0.5, 0.9);
    let matrix = his([0.0, b, 1.0, 0.0, e, 0.6, m, 0.0, 1.0]);
    close(center(matrix, 0.0).distance(Point::new(-e / m, b / m)), 0.0, 1e-13);
    close(
        center(matrix, r).distance(Point::new(-e, b) * ((1.0 + r * r * m * m / (b * b + e * e)).sqrt() / m)),
        0.0,
        1e-13,
    );
}

#[test]
fn case_7_proportional_columns_cannot_be_contemplated() {
    assert_eq!(
        Homography::new([[2.0, 4.0, 1.0], [0.3, 0.6, 5.0], [1.0, 2.0, 1.0]]).unwrap_err().code,
        "singular-matrix"
    );
}

#[test]
fn any_transformation_composes_inverts_and_can_be_made_to_keep_a_circle() {
    let mut draws = Draws(60);
    for _ in 0..300 {
        let [first, second] =
            [(); 2].map(|_| his(std::array::from_fn(|i| draws.between(-0.4, 0.4) + f64::from(i % 4 == 0))));
        let circle = Circle {
            center: Point::new(draws.between(-1.0, 1.0), draws.between(-1.0, 1.0)),
            radius: draws.between(0.01, 0.5),
        };
        let both = first.then(second).forward(circle.center).unwrap();
        close(
            both.distance(second.forward(first.forward(circle.center).unwrap()).unwrap()),
            0.0,
            1e-11 * both.dot(both).max(1.0),
        );
        close(first.then(first.inverse()).forward(circle.center).unwrap().distance(circle.center), 0.0, 1e-12);
        center(first, circle.radius);
        assert_eq!(circle.image(keeping(first, circle).unwrap()).kind, ConicKind::Circle);
        assert!(is_conformal(keeping(first, Circle { radius: 0.0, ..circle }).unwrap(), circle.center));
    }
}

#[test]
fn a_circle_becomes_the_conic_through_its_images() {
    let tilt = Homography::new([[1.0, 0.2, 0.0], [0.0, 1.0, 0.3], [0.0, 0.5, 1.0]]).unwrap();
    for (radius, kind) in [(1.0, ConicKind::Ellipse), (2.0, ConicKind::Parabola), (3.0, ConicKind::Hyperbola)] {
        let conic = Circle { center: Point::default(), radius }.image(tilt);
        assert_eq!(conic.kind, kind);
        for point in [10.0, 100.0, 200.0, 290.0].map(|turn| tilt.forward(Point::toward(turn) * radius).unwrap()) {
            let ([a, b, c, d, e, f], Point { x, y }) = (conic.coefficients, point);
            close(a * x * x + b * x * y + c * y * y + d * x + e * y + f, 0.0, 1e-11 * point.dot(point).max(1.0));
            if let Some(center) = conic.center {
                let (axis, arm) = (Point::toward(conic.azimuth), point - center);
                let across = (arm.cross(axis) / conic.semi_minor.unwrap()).powi(2);
                close(
                    (arm.dot(axis) / conic.semi_major.unwrap()).powi(2)
                        + if radius < 2.0 { across } else { -across },
                    1.0,
                    1e-10,
                );
            }
        }
    }
}
