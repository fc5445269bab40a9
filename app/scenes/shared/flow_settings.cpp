#include "scenes/shared/flow_settings.hpp"

namespace fxlab {

EmitterSettings::EmitterSettings(Params& params, Param<EmitterKind> choice, const flow::Source& defaults,
                                 std::string_view lifeKey)
    : kind(choice),
      ridesFlow(kind.isAnyOf({EmitterKind::Point, EmitterKind::Sphere, EmitterKind::Ring, EmitterKind::Model})),
      position(params.vector("emitter_position", defaults.emitter.center, {-4, 4}, "The middle of the emitter.")
                   .when(kind.isAnyOf({EmitterKind::Point, EmitterKind::Sphere, EmitterKind::Ring}))),
      radius(params.number("emitter_radius", defaults.emitter.radius, {0.01, 3}, "Its size. A ring faces the force.")
                 .logarithmic()
                 .when(kind.isAnyOf({EmitterKind::Sphere, EmitterKind::Ring}))),
      scatter(
          params.number("scatter", defaults.emitter.scatter, {0, 1}, "How far from the emitter a start may stray.")),
      launchSpeed(
          params.number("launch_speed", defaults.emitter.launchSpeed, {0, 8}, "The speed outwards at the start.")
              .unit("/s")
              .when(ridesFlow)),
      strands(params
                  .integer("strands", defaults.emitter.strands, {0, 500},
                           "Keeps to this many spots of the emitter, which draws threads; 0 uses all of it.")
                  .when(ridesFlow)),
      life(params.number(lifeKey, defaults.life, {0.2, 20}, "How long each rides the flow before it starts again.")
               .unit("s")
               .logarithmic()
               .when(ridesFlow)),
      drag(params
               .number("drag", defaults.drag, {0.5, 60},
                       "How quickly the flow takes hold. The force ends in a speed of force / drag.")
               .unit("/s")
               .logarithmic()),
      model(params, "dancer", kind.isAnyOf({EmitterKind::Model, EmitterKind::Joints}), ModelSettings::Use::Compute),
      showModel(params.toggle("show_model", true, "Draws the model as well as what it gives off.")
                    .when(kind.isAnyOf({EmitterKind::Model, EmitterKind::Joints}))),
      modelColor(params.color("model_color", Color{0x8890a8}, "The colour of the model.")
                     .when(kind.isAnyOf({EmitterKind::Model, EmitterKind::Joints}))
                     .when(showModel.is(true))) {}

FieldSettings::FieldSettings(Params& params, const FlowDefaults& defaults)
    : speed(params.number("speed", defaults.turbulence.speed, {0, 4}, "The typical speed of the eddies.")
                .unit("/s")
                .group("Flow")),
      frequency(params.number("frequency", defaults.turbulence.frequency, {0.05, 8}, "Higher makes smaller eddies.")
                    .logarithmic()),
      octaves(params.integer("octaves", defaults.turbulence.octaves, {1, flow::octaveLimit},
                             "Layers of eddies, each half the size of the last.")),
      roughness(params
                    .number("roughness", defaults.turbulence.roughness, {0, 1},
                            "The speed of each octave over that of the one before.")
                    .when(octaves.above(1))),
      evolution(
          params.number("evolution", defaults.turbulence.evolution, {0, 2}, "How fast the eddies change.").unit("/s")),
      force(params.vector("force", defaults.force, {-20, 20}, "A steady push: y rises, x and z blow sideways.")
                .unit("/s²")),
      swirl(params.number("swirl", defaults.swirl, {-3, 3}, "The speed round the upright axis.").unit("/s")),
      stir(
          params.number("stir", 1.0f, {0, 3}, "How strongly the mouse drags the flow along.").affects(Effect::Pointer)),
      sphere(params.toggle("sphere", true, "A ball that the flow slides round. Drag it.").group("Sphere")),
      spherePosition(params.vector("sphere_position", defaults.sphere.center, {-4, 4}, "The middle of the ball.")
                         .when(sphere.is(true))),
      sphereRadius(params.number("sphere_radius", defaults.sphere.radius, {0.05, 1.5}, "The size of the ball.")
                       .when(sphere.is(true))),
      sphereReach(
          params
              .number("sphere_reach", defaults.sphere.reach, {0.1, 2}, "How far from the ball the flow begins to turn.")
              .when(sphere.is(true))),
      sphereColor(params.color("sphere_color", Color{0x2b3050}, "The colour of the ball.").when(sphere.is(true))) {}

ColorSettings::ColorSettings(Params& params, const flow::LifeColors& defaults)
    : young(params.color("color_young", defaults.young, "The colour when new.").group("Look")),
      middle(params.color("color_middle", defaults.middle, "The colour a third of the way through life.")),
      old(params.color("color_old", defaults.old, "The colour as it fades away.")) {}

} // namespace fxlab
