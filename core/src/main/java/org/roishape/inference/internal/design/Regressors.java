package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** An orthonormal basis of a design over some cells: first all that is adjusted for, then what is tested. */
final class Regressors {

    final List<double[]> basis = new ArrayList<>();
    /** How many of the basis are not tested. */
    final int nuisance;
    /** The tested regressors in the tested part of the basis: upper triangular, by basis vector and then regressor. */
    final double[][] triangle;
    /** The covariates that add nothing to those before them. */
    final Set<Variable> redundant = new HashSet<>();
    /** The least share of a tested regressor's variance that the covariates leave; 0 if it cannot be estimated. */
    final double unexplained;

    private final DesignCells cells;

    /** @param extra more covariates, by position */
    Regressors(Terms terms, DesignCells cells, double[][] extra) {
        this.cells = cells;
        List<List<Variable>> subsets = Terms.subsets(terms.effect());
        subsets.subList(0, subsets.size() - 1).forEach(lower -> products(lower).forEach(this::add));
        List<IntToDoubleFunction> tested = products(terms.effect());
        double[] before = tested.stream()
                .mapToDouble(each -> length(removeBasis(cells.reduce(each))))
                .toArray();
        terms.covariates().forEach(covariate -> addCovariate(terms, covariate));
        for (double[] covariate : extra) {
            add(centred(at -> covariate[at]));
        }
        nuisance = basis.size();
        triangle = new double[tested.size()][tested.size()];
        double least = 1;
        for (int j = 0; j < tested.size() && least > 0; j++) {
            if (add(tested.get(j))) {
                double[] regressor = cells.reduce(tested.get(j));
                double left = 0;
                for (int k = 0; k <= j; k++) {
                    triangle[k][j] = Vectors.dot(basis.get(nuisance + k), regressor);
                    left += triangle[k][j] * triangle[k][j];
                }
                least = Math.min(least, left / (before[j] * before[j]));
            } else {
                least = 0;
            }
        }
        unexplained = least;
    }

    /** A covariate that is constant within subjects can only bear on a within-subject effect by changing its size. */
    private void addCovariate(Terms terms, Variable covariate) {
        List<IntToDoubleFunction> factors = new ArrayList<>();
        if (terms.isWithin() && !terms.within().contains(covariate)) {
            Terms.subsets(terms.effect().stream()
                            .filter(terms.within()::contains)
                            .toList())
                    .stream()
                    .skip(1)
                    .forEach(subset -> factors.addAll(products(subset)));
        } else {
            factors.add(at -> 1);
        }
        int size = basis.size();
        for (int index = 0; index < covariate.width(); index++) {
            IntToDoubleFunction own = centred(regressor(covariate, index));
            factors.forEach(factor -> add(at -> own.applyAsDouble(at) * factor.applyAsDouble(at)));
        }
        if (basis.size() == size) {
            redundant.add(covariate);
        }
    }

    /** The regressors of an interaction, with the last variable's changing fastest; of no variable, the constant. */
    private List<IntToDoubleFunction> products(List<Variable> variables) {
        List<IntToDoubleFunction> products = List.of(at -> 1);
        for (Variable variable : variables) {
            List<IntToDoubleFunction> longer = new ArrayList<>();
            for (IntToDoubleFunction product : products) {
                for (int index = 0; index < variable.width(); index++) {
                    IntToDoubleFunction plain = regressor(variable, index);
                    IntToDoubleFunction own = variable.isSlope() ? centred(plain) : plain;
                    longer.add(at -> product.applyAsDouble(at) * own.applyAsDouble(at));
                }
            }
            products = longer;
        }
        return products;
    }

    private IntToDoubleFunction regressor(Variable variable, int index) {
        return at -> variable.regressor(index, cells.rows[at]);
    }

    /** Measured from one of its own values first, so that a constant becomes exactly zero. */
    private IntToDoubleFunction centred(IntToDoubleFunction values) {
        double first = values.applyAsDouble(cells.used[0]);
        double mean = cells.mean(at -> values.applyAsDouble(at) - first);
        return at -> values.applyAsDouble(at) - first - mean;
    }

    private boolean add(IntToDoubleFunction regressor) {
        double squares = 0;
        for (int at : cells.used) {
            double value = regressor.applyAsDouble(at);
            squares += value * value;
        }
        double[] rest = removeBasis(removeBasis(cells.reduce(regressor)));
        double length = length(rest);
        if (length <= Vectors.NEW_SHARE * Math.sqrt(squares)) {
            return false;
        }
        for (int n = 0; n < rest.length; n++) {
            rest[n] /= length;
        }
        return basis.add(rest);
    }

    private double[] removeBasis(double[] values) {
        basis.forEach(vector -> Vectors.removeAlong(vector, values));
        return values;
    }

    private static double length(double[] values) {
        return Math.sqrt(Vectors.dot(values, values));
    }
}
