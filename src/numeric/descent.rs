//! Two ways down a smoothed maximum, each sharpening it as it goes.

use std::collections::VecDeque;

use super::{add_scaled, dot};

pub trait Smooth {
    /// The value at a point, with its gradient in `slopes`. Less `softness` is nearer to the true maximum.
    fn evaluate(&mut self, point: &[f64], softness: f64, slopes: &mut [f64]) -> f64;
}

/// Adam, which strides over small hollows. `progress` goes from 0 to 1, and may be driven by a clock.
pub fn adam(function: &mut impl Smooth, point: &mut [f64], mut progress: impl FnMut(i32) -> f64) {
    let [mut slopes, mut mean, mut spread] = [0; 3].map(|_| vec![0.0; point.len()]);
    for step in 1.. {
        let done = progress(step);
        if done >= 1.0 {
            return;
        }
        function.evaluate(point, 0.03 * 0.01_f64.powf(done), &mut slopes);
        let rate =
            0.3 * 0.03_f64.powf(done) * (1.0 - 0.99_f64.powi(step)).sqrt() / (1.0 - 0.9_f64.powi(step));
        for (((coordinate, slope), mean), spread) in
            point.iter_mut().zip(&slopes).zip(&mut mean).zip(&mut spread)
        {
            if slope.is_finite() {
                (*mean, *spread) = (0.9 * *mean + 0.1 * slope, 0.99 * *spread + 0.01 * slope * slope);
                *coordinate -= rate * *mean / (spread.sqrt() + 1e-10);
            }
        }
    }
}

/// L-BFGS at one softness, which finds the last digits.
pub fn lbfgs(
    function: &mut impl Smooth,
    point: &mut Vec<f64>,
    softness: f64,
    steps: usize,
    must_stop: impl Fn() -> bool,
) {
    const REMEMBERED: usize = 12;
    const LONGEST_STRIDE: f64 = 3.0;
    let mut slopes = vec![0.0; point.len()];
    let mut value = function.evaluate(point, softness, &mut slopes);
    // Each earlier step, the change of the gradient along it, and their product.
    let mut history: VecDeque<(Vec<f64>, Vec<f64>, f64)> = VecDeque::new();
    for _ in 0..steps {
        let mut direction: Vec<f64> = slopes.iter().map(|slope| -slope).collect();
        let mut shares = Vec::new();
        for (step, change, product) in history.iter().rev() {
            shares.push(dot(step, &direction) / product);
            add_scaled(&mut direction, -shares[shares.len() - 1], change);
        }
        let scale =
            history.back().map_or(100.0 * softness, |(_, change, product)| product / dot(change, change));
        for coordinate in &mut direction {
            *coordinate *= scale;
        }
        for ((step, change, product), share) in history.iter().zip(shares.into_iter().rev()) {
            let correction = share - dot(change, &direction) / product;
            add_scaled(&mut direction, correction, step);
        }
        let promise = dot(&direction, &slopes);
        let mut stride = (LONGEST_STRIDE
            / direction.iter().fold(0.0, |most, coordinate| coordinate.abs().max(most)))
        .min(1.0);
        let (mut next, mut next_slopes) = (point.clone(), slopes.clone());
        let next_value = loop {
            if promise.is_nan() || -stride * promise < 1e-7 * softness || must_stop() {
                return;
            }
            next.copy_from_slice(point);
            add_scaled(&mut next, stride, &direction);
            let tried = function.evaluate(&next, softness, &mut next_slopes);
            if tried <= value + 1e-4 * stride * promise {
                break tried;
            }
            stride *= 0.3;
        };
        let (mut step, mut change) = (next.clone(), next_slopes.clone());
        add_scaled(&mut step, -1.0, point);
        add_scaled(&mut change, -1.0, &slopes);
        let product = dot(&step, &change);
        if product > 1e-30 {
            history.push_back((step, change, product));
        }
        if history.len() > REMEMBERED {
            history.pop_front();
        }
        (*point, slopes, value) = (next, next_slopes, next_value);
    }
}
