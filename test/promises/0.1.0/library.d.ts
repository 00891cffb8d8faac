// The declarations of "libration" and "libration/node" in version 0.1.0, joined into one file. Never edit it.
/* eslint-disable @typescript-eslint/no-unused-vars -- some constants only give their type */
/** The package's version; a test holds it to package.json and CITATION.cff. */
declare const version: string;

/** A value that the caller can correct. The message names the value and what is allowed. */
declare class InputError extends Error {
    readonly name = "InputError";
}
/** Valid input for which a method failed, for instance by diverging. */
declare class ComputationError extends Error {
    readonly name = "ComputationError";
}

interface Complex {
    readonly real: number;
    readonly imaginary: number;
}

type Vector3 = readonly [number, number, number];

/** Semi-axes (a, b, c) of the cavity x²/a² + y²/b² + z²/c² = 1. The mean rotation is about z. */
type Axes = Vector3;
/** β_ac = (a² − c²)/(a² + c²), and likewise for the other two sections. */
declare function ellipticities(axes: Axes): {
    ab: number;
    ac: number;
    bc: number;
};
/** f = √((1 + β_ac)(1 + β_bc)), the frequency of the one inertial mode with uniform equatorial vorticity. */
declare function spinOverFrequency(axes: Axes): number;
/** The paper's four laminar geometries, and the two of its stability analysis. */
declare const geometries: {
    readonly I: readonly [1, 1, number];
    readonly II: readonly [number, 1, 1];
    readonly III: readonly [1, number, 1];
    readonly IV: readonly [1, number, number];
    readonly spheroid: readonly [1, 1, 0.5];
    readonly triaxial: readonly [1, 1.5, 0.5];
};

/** The vector cosine · cos ωt + sine · sin ωt. */
interface Harmonic {
    readonly cosine: Vector3;
    readonly sine: Vector3;
}

/** A periodic motion of the container, in the mantle frame and in units of the mean spin. */
interface Forcing {
    /** Angular frequency of Ω(t). */
    readonly frequency: number;
    /** Ω(t). */
    rotation(time: number): Vector3;
    /** dΩ/dt. */
    acceleration(time: number): Vector3;
    /** Ω(t) to first order in the amplitude, for a forcing whose Ω(t) is not linear in it. */
    readonly firstOrder?: LinearRotation;
    /** The inviscid base flow, for a forcing that knows it in closed form. */
    baseFlow?(axes: Axes): BaseFlow;
}
/** A periodic uniform-vorticity flow and the rotation that goes with it: what a stability method perturbs. */
interface BaseFlow {
    readonly axes: Axes;
    readonly frequency: number;
    /** Ω(t), to the same order in the amplitude as the flow. */
    rotation(time: number): Vector3;
    /** q(t), half the fluid's vorticity in the mantle frame. */
    fluidRotation(time: number): Vector3;
}
/** Ω = spin · ẑ + cosine · cos ωt + sine · sin ωt: what the linear models keep of a forcing. */
interface LinearRotation extends Harmonic {
    readonly spin: number;
}

interface Libration {
    /** ε = Δθ ω_L, the peak angular speed of the libration. */
    poincare: number;
    /** ω_L. */
    frequency: number;
}
/** The container tilts about x by θ, so Ω = (dθ/dt, sin θ, cos θ). */
declare function latitudinalLibration({ poincare, frequency }: Libration): Forcing;

/** Ω = spin · ẑ + cosine · cos ωt + sine · sin ωt. The spin is 1 by default, and the two vectors zero. */
declare function harmonicForcing(options: {
    frequency: number;
} & Partial<LinearRotation>): Forcing;
/** Ω = (1 + ε sin ωt) ẑ. At any amplitude the inviscid fluid keeps its own vorticity, so that q = ẑ − Ω. */
declare function longitudinalLibration({ poincare, frequency }: Libration): Forcing;
interface Precession {
    /** The rate of precession over the rate of spin; negative if it is retrograde. */
    poincare: number;
    /** Between the two axes, in degrees. */
    angle: number;
}
/**
 * The container spins at unit rate about its z axis, which precesses about a fixed one. Seen from the mantle, that
 * fixed axis goes backwards round z once a spin: Ω = ẑ + Po (sin α cos t, −sin α sin t, cos α).
 */
declare function precession({ poincare, angle }: Precession): Forcing;

declare const forcingParameters: readonly ["poincare", "frequency", "angle"];
type ForcingParameter = (typeof forcingParameters)[number];
declare const table: {
    latitudinal: {
        title: string;
        parameters: {
            readonly poincare: {
                readonly label: "Poincaré number";
                readonly symbol: "ε";
                readonly range: readonly [0, 0.5];
                readonly example: 0.1;
            };
            readonly frequency: {
                readonly label: "Frequency";
                readonly symbol: "ω";
                readonly range: readonly [0.1, 4.5];
                readonly example: 2.4;
            };
        };
        create: typeof latitudinalLibration;
    };
    longitudinal: {
        title: string;
        parameters: {
            readonly poincare: {
                readonly label: "Poincaré number";
                readonly symbol: "ε";
                readonly range: readonly [0, 0.5];
                readonly example: 0.1;
            };
            readonly frequency: {
                readonly label: "Frequency";
                readonly symbol: "ω";
                readonly range: readonly [0.1, 4.5];
                readonly example: 2.4;
            };
        };
        create: typeof longitudinalLibration;
    };
    precession: {
        title: string;
        parameters: {
            poincare: {
                label: string;
                symbol: string;
                range: [number, number];
                example: number;
            };
            angle: {
                label: string;
                symbol: string;
                range: [number, number];
                example: number;
                default: number;
            };
        };
        create: typeof precession;
    };
};
type ForcingName = keyof typeof table;
declare const forcingNames: ForcingName[];
/** A forcing as plain data, fit for a file, a link or a message to a worker. */
interface ForcingSpec extends Partial<Record<ForcingParameter, number>> {
    /** Latitudinal by default. */
    forcing?: ForcingName;
}
declare function createForcing(spec: ForcingSpec): Forcing;

/** u at a position, for the solenoidal flow of vorticity 2q that is tangent to the wall. */
declare function uniformVorticityVelocity(axes: Axes, q: Vector3, position: Vector3): Vector3;
/** e_k, the volume mean of u²/2. */
declare function kineticEnergy(axes: Axes, q: Vector3): number;

/** What the stability methods perturb: the forcing's closed form if it has one, else the periodic inviscid flow. */
declare function baseFlow(forcing: Forcing, axes: Axes): BaseFlow;

interface LinearOptions {
    axes: Axes;
    forcing: Forcing;
    /** Zero, the default, gives the inviscid flow. */
    ekman?: number;
    /** λ in the friction K = λ√E; needed when E > 0. A complex λ also shifts the resonance, by −Im λ √E. */
    lambda?: number | Complex;
}
/** q(t) = cosine · cos ωt + sine · sin ωt. */
interface LinearResponse extends Harmonic {
    /** The period mean of e_k. */
    readonly meanEnergy: number;
    fluidRotation(time: number): Vector3;
}
/** The exact periodic solution of the uniform-vorticity equations, linearised in the forcing's amplitude. */
declare function linearResponse({ axes, forcing, ekman, lambda }: LinearOptions): LinearResponse;

interface ReducedModel {
    axes: Axes;
    forcing: Forcing;
    /** Zero, the default, leaves out the friction. */
    ekman?: number;
    /** λ in the friction K = λ√E; needed when E > 0. */
    lambda?: number;
}
interface FlowSample {
    time: number;
    fluidRotation: Vector3;
    energy: number;
}
/** q(t) from the non-linear equations with reduced viscosity, at even times from 0 to `until`. */
declare function reducedTimeSeries(options: ReducedModel & {
    until: number;
    /** Intervals between the samples; by default 32 in a period. */
    samples?: number;
    /** q(0); rest by default. */
    initial?: Vector3;
}): FlowSample[];

interface PeriodicState extends BaseFlow {
    /** The period mean of e_k. */
    readonly meanEnergy: number;
    /** The period mean of q. Its z component is the zonal flow. */
    readonly meanFluidRotation: Vector3;
    /** False if a nearby uniform-vorticity flow drifts away from this one. */
    readonly stable: boolean;
}
/**
 * The limit cycle of the non-linear equations that the fluid reaches from rest. Without friction it is the periodic
 * solution that continues the linear one and has no zonal flow.
 */
declare function periodicState({ axes, forcing, ekman, lambda }: ReducedModel): PeriodicState;

interface FrequencyScan {
    axes: Axes;
    poincare: number;
    ekman: number;
    points: readonly {
        frequency: number;
        meanEnergy: number;
    }[];
}
/**
 * λ_num: the real λ with which the linear model best fits the energies of a scan in latitudinal libration, by least
 * squares. `residual` is the root-mean-square misfit as a fraction of the largest energy.
 */
declare function fitLambda({ axes, poincare, ekman, points }: FrequencyScan): {
    lambda: number;
    residual: number;
};

type Kind = "toroidal" | "poloidal";
/** Flows that slip along the wall, or that vanish on it. */
type SpaceWall = "tangent" | "no-slip";
/** w = g_k(r²) ∇H × x, or its curl, for the solid harmonic H of degree l. Its mean square over the ball is 1. */
interface BasisFunction {
    readonly kind: Kind;
    readonly l: number;
    /** From −l to l: cos mφ, or sin |m|φ for m below zero. */
    readonly m: number;
    /** The radial index, from 0. */
    readonly k: number;
}
interface Space {
    readonly axes: Axes;
    readonly wall: SpaceWall;
    readonly functions: readonly BasisFunction[];
}

interface Resolution {
    /** The highest degree l of the spherical harmonics. */
    readonly harmonics: number;
    /** The highest azimuthal order m. */
    readonly orders: number;
    /** Radial functions for each harmonic. */
    readonly radial: number;
}

interface Accuracy {
    /** The relative error sought in the mean energy; 0.001 by default. */
    tolerance?: number;
    /** Told of each resolution before it is solved. */
    onResolution?(resolution: Resolution): void;
}

interface NoSlipOptions extends Accuracy {
    axes: Axes;
    forcing: Forcing;
    ekman: number;
}
/** `cosine`, `sine` and `fluidRotation` describe the nearest uniform-vorticity flow. */
interface NoSlipResponse extends LinearResponse {
    /** An estimate of the relative error in `meanEnergy`. */
    readonly error: number;
    readonly resolution: Resolution;
    readonly unknowns: number;
    /** e_k at this time. */
    energy(time: number): number;
    velocity(position: Vector3, time: number): Vector3;
}
/** The periodic solution of the linearised Navier–Stokes equations with no-slip walls, Ekman layers included. */
declare function noSlipResponse(options: NoSlipOptions): NoSlipResponse;

interface NoSlipScanPoint {
    frequency: number;
    meanEnergy: number;
    /** An estimate of the relative error in `meanEnergy`. */
    error: number;
}
/** The mean energy of `noSlipResponse` for each of several forcings with one mean spin, at far less than their cost. */
declare function noSlipScan(options: Accuracy & {
    axes: Axes;
    forcings: readonly Forcing[];
    ekman: number;
}): NoSlipScanPoint[];

/** What tells one mode of an ellipsoid from another: plain data, without its field. */
interface ModeLabel {
    readonly degree: number;
    /** Its place, from 0, among the modes of its degree in order of frequency. */
    readonly index: number;
    /** μ, from 0 to 2. */
    readonly frequency: number;
    /** Whether the flow is its own mirror image in the equatorial plane. */
    readonly equatorialSymmetry: "symmetric" | "antisymmetric";
    /** The azimuthal wave number m, when a = b. */
    readonly order?: number;
    /** Whether the pattern travels with the spin or against it, when a = b and m > 0. */
    readonly drift?: "prograde" | "retrograde";
}
/** The flow (real + i imaginary) e^{iμt}, scaled so that the volume mean of |u|² is 1. */
interface InertialMode extends ModeLabel {
    readonly space: Space;
    readonly real: Float64Array;
    readonly imaginary: Float64Array;
}
/**
 * The inertial modes of exactly this polynomial degree, one for each pair ±μ, in order of frequency. An odd degree
 * starts with its one geostrophic mode, of frequency 0.
 */
declare function inertialModes(axes: Axes, degree: number): InertialMode[];
/** The real part of a mode's flow, at a position and a time. */
declare function modeVelocity(mode: InertialMode): (position: Vector3, time?: number) => Vector3;

/** λ_asym of any mode that is not geostrophic. */
declare function modeDecay({ space, degree, frequency, real, imaginary }: InertialMode): Complex;
/** λ_asym of the spin-over mode. */
declare function spinOverDecay(axes: Axes): Complex;

/** The two strain amplitudes of latitudinal libration: H_xz = χ1 sin ω_L t and H_yz = χ2 cos ω_L t. */
declare function strainParameters(axes: Axes, libration: Libration): {
    chi1: number;
    chi2: number;
};
interface EnergyBound {
    /** The sine amplitude of H_xz and the cosine amplitude of H_yz: the paper's χ1 and χ2 in latitudinal libration. */
    chi1: number;
    chi2: number;
    /** The sum of the peaks of the strain components: the paper's bound |χ1| + |χ2| in latitudinal libration. */
    chi: number;
    /** The period mean of the fastest compression, the largest eigenvalue of −H. No growth rate exceeds it. */
    meanStrain: number;
}
/** Bounds on the growth rate of any disturbance, from its energy budget. */
declare function energyBound(base: BaseFlow): EnergyBound;

interface LocalGrowth {
    growthRate: number;
    /** The direction at t = 0 of the fastest wave; absent if no wave grows. */
    waveVector?: Vector3;
}
/** The Lifschitz–Hameiri growth rate: that of the fastest short plane wave, over all directions of its wave vector. */
declare function localGrowth(base: BaseFlow): LocalGrowth;

interface WaveSample {
    time: number;
    waveVector: Vector3;
    /** ln of the largest factor by which any initial amplitude has grown. Its slope is the Lyapunov exponent. */
    logGain: number;
}
/** One wave followed for `periods` periods of the base flow, its wave vector free to drift. */
declare function followWave(base: BaseFlow, waveVector: Vector3, { periods, samplesPerPeriod }: {
    periods: number;
    samplesPerPeriod?: number;
}): WaveSample[];

/** σ = ½ √(1 − ω_L²/16) max(|χ2 + χ1 ω_L/4|, |χ1 + χ2 ω_L/4|), and zero above ω_L = 4. */
declare function weakLocalGrowth(axes: Axes, libration: Libration): number;

interface GlobalOptions {
    /** The highest polynomial degree, from 1 to 30. */
    degree: number;
    /** Multiplies the number of time steps. The error falls as its sixth power. */
    refinement?: number;
    /** Called after each degree with the fraction of the work done. */
    onProgress?: (fraction: number) => void;
}
interface GlobalGrowth {
    /** The largest inviscid growth rate σ up to the degree asked for; 0 if all disturbances are neutral. */
    growthRate: number;
    /** The degree at which it is reached. */
    degree: number;
    /** σ for each degree alone, from degree 1. */
    byDegree: number[];
}
/** The inviscid growth rate of polynomial disturbances to a base flow: a lower bound on the true rate. */
declare function globalGrowth(flow: BaseFlow, { degree, refinement, onProgress }: GlobalOptions): GlobalGrowth;

interface FitOptions {
    /** The highest polynomial degree, from 1 to 10. */
    degree: number;
    /** 3000 by default, as in the paper. */
    until?: number;
    /** Rates below this are reported as 0. The paper takes 0.02ε. */
    floor?: number;
    onProgress?: (fraction: number) => void;
}
interface FittedGrowth extends GlobalGrowth {
    /** ln |a_k| of the coefficient with the steepest line, and that line's value at t = 0. */
    history: {
        times: number[];
        logAmplitudes: number[];
        intercept: number;
    };
}
declare function fittedGrowth(flow: BaseFlow, { degree, until, floor, onProgress }: FitOptions): FittedGrowth;

interface ModeShare {
    mode: InertialMode;
    /** Its part of the disturbance's energy, averaged over a period. */
    share: number;
}
interface ResonantPair {
    growthRate: number;
    /** The two modes that resonate, the slower first. A mode can resonate with itself. */
    modes: [InertialMode, InertialMode];
    /** The whole number k in μ_A + μ_B ≈ kω. */
    harmonic: number;
    /** kω − (μ_A + μ_B). */
    detuning: number;
    /** The part of the disturbance's energy that the pair holds. Well below 1, other modes matter too. */
    share: number;
    /** Every mode with a hundredth of the energy or more, the largest first. */
    content: ModeShare[];
}
/** The resonance behind the growth at exactly this degree, or undefined if nothing of that degree grows. */
declare function resonantPair(flow: BaseFlow, degree: number): ResonantPair | undefined;

interface Resonance {
    modes: [ModeLabel, ModeLabel];
    /** μ_A + μ_B. */
    frequency: number;
}
/** σ at the centre of a pair's tongue, to first order in the forcing. At a detuning δ it is √(σ² − δ²/4). */
declare function pairGrowthRate(flow: BaseFlow, [first, second]: readonly [ModeLabel, ModeLabel]): number;
/**
 * The pairs of one degree that a tilting forcing can couple, in order of frequency: one mode symmetric about the
 * equator and one antisymmetric, and in a spheroid with signed orders that sum to ±1.
 */
declare function tiltResonances(axes: Axes, degree: number): Resonance[];

interface ViscousOptions {
    ekman: number;
    /** The highest polynomial degree, from 1 to 30. */
    degree: number;
    /** Multiplies the number of time slices. The error falls as its square. */
    refinement?: number;
    /** Called with the fraction of the work done. */
    onProgress?: (fraction: number) => void;
}
interface ViscousGrowth {
    /** σ of the fastest disturbance; negative if all decay. */
    growthRate: number;
    /** Its two most energetic frequencies, the lower first. In a parametric resonance they sum to the forcing's. */
    frequencies: [number, number];
    /** The degree that holds most of its energy. */
    degree: number;
    /** The share of its energy in its highest degree. Unless this is small, raise the degree. */
    tail: number;
    /** Its velocity at t = 0, of unit mean square. */
    velocity(position: Vector3): Vector3;
    /** The imaginary part of the Floquet mode whose real part is `velocity`. Any mix of the two grows as fast. */
    quadrature(position: Vector3): Vector3;
}
/** The fastest-growing disturbance up to a polynomial degree, with viscosity and stress-free walls. */
declare function viscousGrowth(flow: BaseFlow, options: ViscousOptions): ViscousGrowth;

/** A pair of modes that latitudinal libration couples, with all that its onset depends on but E. */
interface DampedPair {
    modes: [ModeLabel, ModeLabel];
    /** μ_A + μ_B. */
    frequency: number;
    /** λ_asym of each mode. */
    decay: [Complex, Complex];
    /** σ/ε without viscosity, at the centre of the tongue. */
    coupling: number;
    /** K: at the best frequency the pair grows when |χ1| + |χ2| > K√E. */
    constant: number;
}
/** Every resonant pair from degree 2 up to `degree`, the lowest threshold in ε first. */
declare function dampedPairs(axes: Axes, degree: number): DampedPair[];
interface Onset {
    frequency: number;
    /** The least ε at which the pair grows. */
    poincare: number;
}
/** The threshold at a given frequency, or by default at the tongue's tip, which the Ekman layers shift. */
declare function pairOnset({ decay: [a, b], ...pair }: DampedPair, ekman: number, frequency?: number): Onset;
/** The pair that is the first to grow at this frequency as ε rises, if any pair is coupled at all. */
declare function firstOnset(pairs: readonly DampedPair[], ekman: number, frequency: number): (Onset & {
    pair: DampedPair;
}) | undefined;

declare const growthMethods: readonly ["local", "global", "viscous"];
type GrowthMethod = (typeof growthMethods)[number];
interface GrowthRequest {
    axes: Axes;
    method: GrowthMethod;
    /** The highest polynomial degree: by default 3 for the global method and 14 for the viscous one. */
    degree?: number;
    /** For the viscous method. */
    ekman?: number;
    /** For the global method: multiplies the number of time steps. */
    refinement?: number;
    /** For the global method: integrate to t = 3000 and fit, as the paper does, in place of the Floquet analysis. */
    fit?: boolean;
    /** For the global method: also find the two modes that resonate. */
    pair?: boolean;
}
interface GrowthPoint {
    frequency: number;
    growthRate: number;
    chi1: number;
    chi2: number;
    /** Global: the rate of each degree alone, from degree 1. */
    byDegree?: number[];
    /** Global, if asked for and unstable: the resonating modes, the k in μ_A + μ_B ≈ kω, and their share of energy. */
    pair?: {
        modes: ModeLabel[];
        harmonic: number;
        share: number;
    };
    /** Viscous: the two frequencies of the fastest disturbance. */
    frequencies?: readonly number[];
    /** Viscous: the share of its energy in the highest degree. Unless this is small, the degree is too low. */
    tail?: number;
    /** Local: the direction at t = 0 of the fastest wave. */
    waveVector?: readonly number[];
}
type Progress = (fraction: number) => void;
declare function growthAt(request: GrowthRequest, forcing: ForcingSpec, onProgress?: Progress): GrowthPoint;

declare const walls: readonly ["no-slip", "stress-free"];
type Wall = (typeof walls)[number];
declare const equationSets: readonly ["nonlinear", "perturbation"];
type Equations = (typeof equationSets)[number];
/**
 * Elements by their corners, in VTK's order: 4 make a tetrahedron, 5 a pyramid, 6 a prism and 8 a hexahedron.
 * The solver's cells are the control volumes around the points.
 */
interface Mesh {
    /** x, y, z of each point in turn. */
    readonly points: Float64Array;
    /** Element i has the corners `corners[offsets[i]]` up to, and without, `corners[offsets[i + 1]]`. */
    readonly offsets: Int32Array;
    readonly corners: Int32Array;
}
type VelocityField = (position: Vector3) => Vector3;
interface SimulationOptions {
    axes: Axes;
    forcing: Forcing;
    ekman: number;
    /** No-slip by default. */
    wall?: Wall;
    /** The full equations by default, or those of a small disturbance to the forcing's base flow. */
    equations?: Equations;
    /** About how many cells the built-in mesh has. */
    cells?: number;
    /** A mesh of the same ellipsoid, in place of the built-in one. */
    mesh?: Mesh;
    /** By default a whole fraction of the forcing's period. */
    timeStep?: number;
    /** The flow at t = 0; rest by default. */
    initialVelocity?: VelocityField;
    /** A steady tangential velocity of a no-slip wall. */
    wallVelocity?: VelocityField;
    /** The pressure residual to reach, summed over the cells and relative to the whole pressure's; 1e-4 by default. */
    pressureTolerance?: number;
    /** Threads that share the work; one by default. */
    team?: Team;
}
/** Extra threads, which only Node can supply. */
interface Team {
    /** The number of threads, the caller's included. */
    readonly size: number;
    /** Has each extra thread, of rank 1 to size − 1, call `serve(job, rank)` from `finite-volume/serve.ts`. */
    start(job: {
        module: WebAssembly.Module;
        memory: WebAssembly.Memory;
    }): void;
}
interface Diagnostics {
    time: number;
    /** e_k, the volume mean of u²/2. */
    energy: number;
    /** q of the nearest uniform-vorticity flow. */
    fluidRotation: Vector3;
    /** e_k of what is left when that flow is taken away. */
    remainderEnergy: number;
    /** Volume mean of r × u. */
    angularMomentum: Vector3;
}
interface SliceOptions {
    /** The plane through the centre on which this coordinate is zero. */
    plane: "x" | "y" | "z";
    /** Samples along each side; 64 by default. */
    resolution?: number;
    /** Take away the uniform-vorticity flow first. */
    remainder?: boolean;
}
/** Samples at the centres of a square grid over the section's bounding box: (y, z), (x, z) or (x, y). */
interface Slice {
    time: number;
    plane: "x" | "y" | "z";
    resolution: number;
    /** u_x, u_y and u_z, the first coordinate varying fastest. A sample outside the wall repeats the wall's value. */
    velocity: [Float32Array, Float32Array, Float32Array];
}
interface Simulation {
    readonly mesh: Mesh;
    readonly cells: number;
    readonly timeStep: number;
    readonly steps: number;
    readonly time: number;
    /** Doubts about the set-up, such as a wall layer too coarse for the Ekman number. */
    readonly warnings: readonly string[];
    /** Throws a ComputationError with the time and likely cause if the flow diverges. */
    step(): void;
    /** Sweeps of the momentum solver and multigrid cycles of the pressure solver, over all steps taken here. */
    readonly work: {
        readonly sweeps: number;
        readonly cycles: number;
    };
    diagnostics(): Diagnostics;
    probe(position: Vector3): Vector3;
    slice(options: SliceOptions): Slice;
    /** Copies of the values at the mesh's points; velocity holds x, y, z of each point in turn. */
    fields(): {
        velocity: Float64Array;
        pressure: Float64Array;
    };
    /** Adds the solenoidal part of a flow, as far as the wall allows. */
    add(field: VelocityField): void;
    /** Adds a random solenoidal flow of this root-mean-square speed. */
    perturb(options: {
        amplitude: number;
        seed: number;
    }): void;
    /** All that the next steps depend on. A simulation with the same options that restores it goes on identically. */
    save(): Uint8Array;
    restore(state: Uint8Array): void;
    /** Lets the team's threads go. */
    close(): void;
}

/** The Navier–Stokes equations in a rotating ellipsoid, by finite volumes, ready to step from t = 0. */
declare function createSimulation(options: SimulationOptions): Simulation;

/** The tetrahedra, pyramids, prisms and hexahedra in the text of a Gmsh `.msh` file, format 2.2 or 4.1. */
declare function parseGmsh(text: string): Mesh;

declare const components: readonly ["x", "y", "z"];
type Component = (typeof components)[number];
/** Samples as little-endian 16-bit integers in base 64; ±`levels` stands for ±`scale`. */
interface PackedField {
    scale: number;
    data: string;
}
interface StoredSlice {
    time: number;
    plane: Component;
    resolution: number;
    /** Whether the uniform-vorticity flow was taken away. */
    remainder: boolean;
    velocity: [PackedField, PackedField, PackedField];
}
declare function unpackSlice({ time, plane, resolution, velocity: [x, y, z] }: StoredSlice): Slice;

declare const caseVersion = 1;
declare const starts: readonly ["rest", "reduced-model", "base-flow", "noise"];
type Start = (typeof starts)[number];
/** A random solenoidal flow of root-mean-square speed `amplitude`, added during the run. */
interface Kick {
    time: number;
    amplitude: number;
    seed: number;
}
/** Pictures of one plane, at the given times or evenly over the last period. */
interface SlicePlan {
    plane: Component;
    remainder: boolean;
    resolution: number;
    times: number[];
    lastPeriod: number;
}
interface MeshFile {
    path: string;
    sha256: string;
}
/** One simulation as plain data, with every default filled in. `parseCase` makes one. */
interface Case extends ForcingSpec {
    version: typeof caseVersion;
    name?: string;
    axes: Axes;
    forcing: ForcingName;
    frequency: number;
    ekman: number;
    wall: Wall;
    equations: Equations;
    /** About how many cells the built-in mesh has; absent when there is a mesh file. */
    cells?: number;
    mesh?: MeshFile;
    stepsPerPeriod?: number;
    start: Start;
    /** Root-mean-square speed of a random flow added to the start. */
    noise: number;
    seed: number;
    kicks: Kick[];
    /** The time at which the run ends, unless it settles first. */
    until: number;
    /** Stop once the mean energy is within this fraction of its periodic value. */
    settle?: number;
    /** Hasten the way to the periodic state by Newton steps on the uniform-vorticity flow. */
    shoot: boolean;
    probes: Vector3[];
    slices: SlicePlan[];
    /** The times between which the growth rate and the spectra are taken; the second half of the run by default. */
    fit?: readonly [number, number];
}
/** What a user writes: a case without its defaults, and with a few shorthands. */
interface CaseInput extends Partial<Omit<Case, "axes" | "frequency" | "ekman" | "kicks" | "slices" | "probes">> {
    /** Semi-axes, or the name of one of the paper's geometries. */
    axes: Axes | string;
    /** "f" is the spin-over frequency. */
    frequency?: number | "f";
    /** The frequency as its distance above f. */
    detuning?: number;
    ekman: number;
    probes?: readonly Vector3[];
    kicks?: readonly (Omit<Kick, "seed"> & {
        seed?: number;
    })[];
    slices?: readonly (Partial<SlicePlan> & {
        plane: Component;
        every?: number;
    })[];
}

/** Checks a case and fills in its defaults. A finished case passes through unchanged. */
declare function parseCase(input: CaseInput | Case | Record<string, unknown>): Case;

/** The x, y and z components of a vector, each over time. */
type VectorSeries = [number[], number[], number[]];
/** The diagnostics at evenly spaced times, by column. */
interface Series {
    time: number[];
    energy: number[];
    remainderEnergy: number[];
    fluidRotation: VectorSeries;
    angularMomentum: VectorSeries;
    /** The velocity at each of the case's probes. */
    probes: VectorSeries[];
}
interface Growth {
    /** σ in log e_k = A + 2σt. */
    rate: number;
    /** A in the same line. */
    intercept: number;
    /** Half the difference between the rates of the window's two halves. */
    uncertainty: number;
    from: number;
    to: number;
}

interface Peak {
    frequency: number;
    amplitude: number;
}
interface Spectrum {
    /** 2π over the length of the record: peaks closer than this merge. */
    resolution: number;
    /** `amplitude[k]` belongs to the angular frequency k × `spacing`. */
    spacing: number;
    /** A component A cos ωt gives a peak of height A. */
    amplitude: number[];
    /** The strongest first. */
    peaks: Peak[];
}

declare const resultVersion = 1;
/** What a run has gathered so far. */
interface Recording {
    series: Series;
    /** The frames of each entry in the case's `slices`, in order of time. */
    slices: StoredSlice[][];
    /** The times of the Newton steps towards the periodic state; the series jump there. */
    shots: number[];
    /** The latest estimate of how far, as a fraction, the mean energy is from its periodic value. */
    periodicError?: number;
}
interface Analysis {
    /** The mean of e_k over the last period. */
    meanEnergy: number;
    /** Of the energy for the perturbation equations; of the remainder energy for a non-linear case with a `fit`. */
    growth?: Growth;
    /** One for each probe. */
    spectra: Spectrum[];
}
/** The numbers that depend on the case and the solver alone. */
interface Outcome extends Recording, Analysis {
    case: Case;
    cells: number;
    steps: number;
    timeStep: number;
    time: number;
    warnings: string[];
}
/** Seconds, summed over every sitting of a run that was resumed. */
interface Timing {
    /** Inside the solver's time steps, without set-up and output. */
    steppingSeconds: number;
    wallSeconds: number;
    cpuSeconds: number;
}
interface Provenance extends Timing {
    release: string;
    /** Absent outside a git checkout of this package; ends in "+" if the solver's source had uncommitted changes. */
    commit?: string;
    machine: string;
    threads: number;
    date: string;
}
interface RunResult extends Outcome {
    format: "libration-run";
    version: typeof resultVersion;
    id: string;
    provenance: Provenance;
    fingerprint: number[];
}

/** A satellite that keeps one face to its host. The masses may be in any one unit. */
interface Tide {
    /** h₂: 2.5 for a uniform fluid body, and less for a stiff or centrally dense one. */
    loveNumber: number;
    mass: number;
    hostMass: number;
    /** Of the whole satellite, not its core. */
    bodyRadiusKm: number;
    orbitRadiusKm: number;
}
/** H = h₂ (host mass / own mass)(radius / orbit)³. */
declare function tidalBulge({ loveNumber, mass, hostMass, bodyRadiusKm, orbitRadiusKm }: Tide): number;
/** The hydrostatic figure to first order in H, in units of the mean radius. The long axis, b, points at the host. */
declare function tidalAxes(bulge: number): Axes;

/** A liquid core and its libration. */
interface Core {
    /** Mean radius of the core. */
    radiusKm: number;
    /** Ω₀, in rad/s. */
    spinRate: number;
    /** Δθ, in radians. */
    amplitude: number;
    /** ω_L, in units of Ω₀. */
    frequency: number;
    /** ν, in m²/s. */
    viscosity: number;
}
interface Ellipticities {
    betaAc: number;
    betaBc: number;
}
type Quantity = keyof Core | keyof Ellipticities | keyof Tide;
/** The core's shape is given by its ellipticities, or follows from the tide. */
type Body = Core & (Ellipticities | Tide) & {
    name: string;
    /** Half the width of each uncertain input's range, in that input's unit. */
    uncertainty?: Partial<Record<Quantity, number>>;
};

interface Estimate {
    /** E = ν/(Ω₀R²). */
    ekman: number;
    /** ε = Δθ ω_L. */
    poincare: number;
    spinOverFrequency: number;
    /** |f − ω_L|/√E, the distance from resonance. */
    detuning: number;
    /** |χ₁| + |χ₂|, the bound on the inviscid growth rate. */
    chi: number;
    /** χ/√E, the fraction of the way to onset. */
    onset: number;
    /** √(2 e_k) Ω₀R, in m/s. */
    speed: number;
}

declare const ranged: readonly ["ekman", "detuning", "chi", "onset", "speed"];
/** The least and greatest value as the inputs cover their ranges. */
type Ranges = Record<(typeof ranged)[number], [least: number, most: number]>;

interface Assessment extends Estimate {
    name: string;
    betaAc: number;
    betaBc: number;
    /** Whether the core is so near resonance that `chi` and `speed` come from the viscous solution. */
    resonant: boolean;
    /** The paper's criterion χ > √E, which instability needs but which does not ensure it. */
    unstable: boolean;
    /** Present when an input has an uncertainty. */
    ranges?: Ranges;
}
/** How far a librating core is from resonance and from the onset of instability, and how fast it flows. */
declare function assessBody(body: Body): Assessment;

interface BodyTable {
    bodies: Body[];
    /** What was left out or assumed. */
    warnings: string[];
}
/** Reads bodies from CSV, tab-separated text or .xlsx. An error names the row, the column and the cause. */
declare function readBodies(content: Uint8Array | string, file?: string): Promise<BodyTable>;

/** Nominal kinematic viscosities in m²/s, at 20 °C but for sodium, which is at 100 °C. */
declare const fluids: {
    readonly water: 0.000001;
    /** Half glycerol and half water, by mass. */
    readonly "glycerol-50": 0.0000053;
    readonly air: 0.000015;
    readonly sodium: 7.4e-7;
    readonly galinstan: 3.7e-7;
};

/** An ellipsoidal tank on a turntable, rocked about its x axis. */
interface Tank {
    /** Semi-axes a, b, c. The spin is about c, and a is the unit of length. */
    axesCm: Axes;
    rpm: number;
    /** ν, in m²/s. */
    viscosity: number;
    /** Δθ, the largest tilt. */
    amplitudeDegrees: number;
    /** The rocking frequency; the resonant one by default. */
    hertz?: number;
    /** The highest polynomial degree of the mode pairs; 6 by default. */
    degree?: number;
}
interface UnstableBand {
    fromHertz: number;
    toHertz: number;
    fastestHertz: number;
    /** The time in which the fastest disturbance grows by a factor e. */
    growthSeconds: number;
    degree: number;
    /** Whether it grows too fast for the two-mode theory to be more than a guide. */
    rough: boolean;
}
interface TankDesign {
    /** In the paper's units, like `ekman`, `poincare` and `frequency`: ready for the other solvers. */
    axes: Axes;
    ekman: number;
    poincare: number;
    frequency: number;
    hertz: number;
    /** Root-mean-square speed relative to the tank, in m/s, from linear theory. */
    speed: number;
    ekmanLayerMm: number;
    /** `hertz` is the inviscid f; the Ekman layer moves the peak to `peakHertz`. */
    resonance: {
        hertz: number;
        peakHertz: number;
        halfWidthHertz: number;
        settlingSeconds: number;
    };
    bands: UnstableBand[];
    /** The least tilt at which a pair grows, away from the resonance. Absent if no pair is coupled. */
    onset?: {
        amplitudeDegrees: number;
        hertz: number;
    };
    /** The growth rate of the fastest pair in 1/s, for a plot. */
    curve: {
        hertz: number;
        growthRate: number;
    }[];
    warnings: string[];
}
/** From a tank's size, spin, fluid and tilt to its resonance and unstable bands, in physical units. */
declare function designExperiment(tank: Tank): TankDesign;

interface Author {
    name: string;
    affiliation?: string;
    orcid?: string;
}
interface CaseFile {
    title?: string;
    authors: Author[];
    description?: string;
    license?: string;
    doi?: string;
    cases: Case[];
}
/** Reads a TOML file of cases, in any encoding that an editor is likely to have saved it in. */
declare function readCaseFile(path: string): CaseFile;

/** A case knows its mesh by content, so that an edited mesh is never taken for the old one. */
declare function meshFile(path: string): MeshFile;

interface RunOptions {
    /** One by default. */
    threads?: number;
    /** A file to save the run in as it goes, and to resume from if it exists. */
    checkpoint?: string;
    /** Seconds between checkpoints; 30 by default. */
    checkpointSeconds?: number;
    /** A folder for `run.json`, the CSV files and the VTK fields. */
    directory?: string;
    /** Simulated time between VTK files; by default as in the checkpoint, or else only the last state is written. */
    fieldsEvery?: number;
    /** Start afresh, and remove the run that `directory` holds once the new one has been set up. */
    overwrite?: boolean;
    /** Stops the run after a checkpoint, with an InterruptedError. */
    signal?: AbortSignal;
    onProgress?(fraction: number, time: number): void;
    onNote?(message: string): void;
    onWarning?(message: string): void;
}
declare class InterruptedError extends Error {
    readonly name = "InterruptedError";
}
/** Runs a case to its result. */
declare function runCase(input: Case | CaseInput, options?: RunOptions): Promise<RunResult>;

/** The unfinished cases of a sweep, as every executor's tasks read them from a file. */
interface Job {
    cases: Case[];
    /** An absolute path. */
    directory: string;
    threads: number;
    checkpointSeconds?: number;
    /** Whether each case also gets a folder of CSV and VTK files. */
    exports: boolean;
}
interface Batch {
    job: Job;
    /** Where the job is saved. */
    file: string;
    signal?: AbortSignal;
    note(message: string): void;
    /** To be called once for each case when its task has ended, with the reason if the executor knows of one. */
    ended(index: number, reason?: string): void;
}
/** Runs `taskCommand` for each case of a batch, and returns when no task is left running. */
type Executor = (batch: Batch) => Promise<void>;

interface SweepOptions {
    /** Where the results go, one JSON file for each case. */
    directory: string;
    /** Local processes by default. */
    executor?: Executor;
    /** Threads for each case; one by default. */
    threads?: number;
    checkpointSeconds?: number;
    /** Also write a folder of CSV and VTK files for each case. */
    exports?: boolean;
    signal?: AbortSignal;
    /** `fraction` is of the work that was left when the sweep began. */
    onProgress?(fraction: number, ended: number): void;
    onNote?(message: string): void;
}
interface SweepEntry {
    id: string;
    case: Case;
    /** A skipped case was finished before; an interrupted one resumes in the next sweep. */
    status: "computed" | "skipped" | "failed" | "interrupted";
    result?: RunResult;
    error?: string;
}
/** Runs the cases that have no result in the folder yet. A case that fails is reported, and the others go on. */
declare function runSweep(inputs: readonly (Case | CaseInput)[], options: SweepOptions): Promise<SweepEntry[]>;

/** One process for each case, so that a crash takes no other case with it. By default as many as fill the cores. */
declare function localExecutor({ workers }?: {
    workers?: number;
}): Executor;

interface SlurmOptions {
    /** More arguments for `sbatch`, such as `--partition=long`. */
    sbatch?: readonly string[];
    /** The most tasks to run at once. */
    workers?: number;
    /** Seconds between looks at the queue; by default one at first, and thirty once the job is old. */
    pollSeconds?: number;
}
/** Submits the cases as one job array. The folder of results must be on a file system that the nodes share. */
declare function slurmExecutor({ sbatch, workers, pollSeconds }?: SlurmOptions): Executor;

/** Throws an InputError that names the file if it is damaged. */
declare function readRun(path: string): RunResult;
/** Every result in a folder, and a line for each JSON file there that cannot be read as one. */
declare function listRuns(directory?: string): {
    runs: RunResult[];
    damaged: string[];
};
declare function seriesCsv({ series }: Pick<RunResult, "series">): string;

interface ThreadTeam extends Team {
    close(): Promise<void>;
}
/** Threads for one simulation at a time. They are loaded before this returns, since the solver cannot wait for them. */
declare function createTeam(size: number): Promise<ThreadTeam>;

/** A point of a scan that has no growth rate, such as one on the spin-over resonance. */
interface MissingPoint {
    frequency: number;
    growthRate: null;
    chi1: null;
    chi2: null;
    reason: string;
    /** True if the method broke down, and false if it refused this frequency. */
    failed: boolean;
}
type ScanPoint = GrowthPoint | MissingPoint;

interface ScanOptions {
    /** Threads that share the points, the caller's included; one by default. */
    threads?: number;
    onProgress?: (fraction: number) => void;
}
/**
 * The growth rate for each forcing, in the order given. A point that has none, such as one on the spin-over resonance,
 * says why and does not stop the others. If no point has one, the first reason is thrown.
 */
declare function growthScan(request: GrowthRequest, forcings: readonly ForcingSpec[], { threads, onProgress }?: ScanOptions): Promise<ScanPoint[]>;

interface SupplementOptions {
    /** A folder that is missing, empty, or an earlier supplement. */
    out: string;
    /** Where the runs go; local processes by default. */
    executor?: Executor;
    /** Threads for each run; one by default. */
    threads?: number;
    onProgress?(fraction: number, stage: string): void;
    onNote?(message: string): void;
}
interface Supplement {
    site: string;
    /** The zip file, or the folder if it is too large for one. */
    archive: string;
    archiveFolder: string;
    computed: number;
    skipped: number;
    results: RunResult[];
}
/** Runs the cases of a file that have no result in `out` yet, and writes a site and a data archive of them all. */
declare function buildSupplement(file: string, options: SupplementOptions): Promise<Supplement>;

interface VerifyOptions {
    /** CPU seconds to spend on repeating whole runs, the cheapest first; 60 by default. */
    seconds?: number;
    onProgress?(fraction: number, stage: string): void;
}
interface Verification {
    ok: boolean;
    title: string;
    /** The version of libration that wrote the archive. */
    release: string;
    /** How many files match their checksums. */
    files: number;
    /** The runs that were computed again in full, and those that would have taken too long. */
    repeated: string[];
    notRepeated: string[];
    differences: string[];
}
/** Checks an archive's sums, that its tables follow from its runs, and that the cheap results come out the same. */
declare function verifyArchive(path: string, options?: VerifyOptions): Promise<Verification>;

export { ComputationError, InputError, InterruptedError, assessBody, baseFlow, buildSupplement, createForcing, createSimulation, createTeam, dampedPairs, designExperiment, ellipticities, energyBound, firstOnset, fitLambda, fittedGrowth, fluids, followWave, forcingNames, geometries, globalGrowth, growthAt, growthScan, harmonicForcing, inertialModes, kineticEnergy, latitudinalLibration, linearResponse, listRuns, localExecutor, localGrowth, longitudinalLibration, meshFile, modeDecay, modeVelocity, noSlipResponse, noSlipScan, pairGrowthRate, pairOnset, parseCase, parseGmsh, periodicState, precession, readBodies, readCaseFile, readRun, reducedTimeSeries, resonantPair, runCase, runSweep, seriesCsv, slurmExecutor, spinOverDecay, spinOverFrequency, strainParameters, tidalAxes, tidalBulge, tiltResonances, uniformVorticityVelocity, unpackSlice, verifyArchive, version, viscousGrowth, weakLocalGrowth };
export type { Assessment, Axes, BaseFlow, Body, Case, CaseFile, CaseInput, Complex, DampedPair, Diagnostics, Forcing, ForcingName, ForcingSpec, GrowthPoint, GrowthRequest, InertialMode, Libration, LinearResponse, Mesh, ModeLabel, NoSlipResponse, PeriodicState, RunOptions, RunResult, ScanPoint, Simulation, SimulationOptions, Slice, Supplement, SupplementOptions, SweepEntry, SweepOptions, Tank, TankDesign, Vector3, Verification };
