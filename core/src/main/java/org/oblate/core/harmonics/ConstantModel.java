package org.oblate.core.harmonics;

import java.time.LocalDateTime;

record ConstantModel(String name, GravityField field) implements GravityModel {
    @Override
    public Conventions conventions() {
        return field.conventions();
    }

    @Override
    public int maxDegree() {
        return field.maxDegree();
    }

    @Override
    public boolean variesWithTime() {
        return false;
    }

    @Override
    public GravityField at(LocalDateTime epoch) {
        return field;
    }
}
