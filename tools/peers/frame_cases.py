"""The frame projects. Result points keep off released ends, where the member and
the node move apart."""

from files import Tree

_ALL = ["ux", "uy", "uz", "rx", "ry", "rz"]
_MATERIALS: Tree = {
    "concrete": {"E": 34000, "nu": 0.2, "unit_weight": 25, "alpha": 1.0e-5},
    "steel": {"E": 210000, "G": 81000, "unit_weight": 78.5, "alpha": 1.2e-5},
}
_SECTION_KEYS = ("material", "A", "Iy", "Iz", "J", "Ay", "Az")
_SECTIONS = {
    "box": ("concrete", 4.2, 1.9, 11.5, 3.8, 2.6, 1.1),
    "beam": ("concrete", 0.72, 0.081, 0.027, 0.055, 0.58, 0.41),
    "pier": ("concrete", 1.1, 0.064, 0.16, 0.14, 0.93, 0.72),
    "tube": ("steel", 0.024, 0.0011, 0.00046, 0.00092, 0.007, 0.013),
    "plate": ("concrete", 0.5, 0.0026, 0.14, 0.009, 0.42, None),
}
_SELF_WEIGHT: Tree = {"type": "self_weight"}


def project(
    title: str, shear: bool, loads: dict[str, list[Tree]], **blocks: Tree
) -> Tree:
    """A whole project, with the sections and materials that its members use."""
    bars = blocks.get("members", {}) | blocks.get("girders", {})
    used = {bar["section"] for bar in bars.values()}
    sections = {
        name: {"shape": "general"}
        | {k: v for k, v in zip(_SECTION_KEYS, row, strict=True) if v is not None}
        for name, row in _SECTIONS.items()
        if name in used
    }
    materials = {
        name: {"type": "elastic"} | material
        for name, material in _MATERIALS.items()
        if any(section["material"] == name for section in sections.values())
    }
    return {
        "spenn": 1,
        "project": {"title": title},
        "analysis": {"shear_deformation": shear},
        "materials": materials,
        "sections": sections,
        **blocks,
        "load_cases": {name: {"loads": case} for name, case in loads.items()},
    }


def member(start: str, end: str, section: str, **more: object) -> Tree:
    return {"from": start, "to": end, "section": section, **more}


def on_node(node: str, **action: float) -> Tree:
    return {"type": "point", "node": node, **action}


def on_member(name: str, at: float, **action: float) -> Tree:
    return {"type": "point", "member": name, "at": at, **action}


def line(name: str, *extent: float, **q: float | list[float]) -> Tree:
    ends = dict(zip(("from", "to"), extent, strict=False))
    return {"type": "line", "member": name, **ends, **q}


def heat(name: str, **change: float) -> Tree:
    return {"type": "temperature", "member": name, **change}


def settle(node: str, **move: float) -> Tree:
    return {"type": "settlement", "node": node, **move}


def points(**places: list[float]) -> Tree:
    return {
        f"{name}_{i}": {"member": name, "at": at}
        for name, stations in places.items()
        for i, at in enumerate(stations, 1)
    }


def _skew(title: str, shear: bool) -> Tree:
    return project(
        title,
        shear,
        nodes={
            "a": [0, 0, 0],
            "b": [0, 0, 5],
            "c": [7, 2, 6.5],
            "d": [9, 5, 0],
            "e": [3, -4, 4],
            "f": [3, -4, -1],
        },
        members={
            "rising": member("a", "b", "pier", roll=25),
            "rafter": member("b", "c", "beam"),
            "leg": member("c", "d", "beam", roll=-40),
            "brace": member("c", "e", "tube", roll=110),
            "tie": member("e", "b", "plate"),
            "falling": member("e", "f", "pier"),
        },
        supports={"a": {"fix": _ALL}, "d": {"fix": _ALL[:3]}, "f": {"fix": _ALL}},
        points=points(
            rising=[0, 2],
            rafter=[0, 3, 5.5],
            leg=[4],
            brace=[3.5],
            tie=[2],
            falling=[1.5, 5],
        ),
        loads={
            "weight": [_SELF_WEIGHT],
            "nodal": [
                on_node("c", Fx=120, Fy=-75, Fz=-210, Mx=40, My=-65, Mz=90),
                on_node("d", Fz=-30, My=22),
            ],
            "inside": [
                on_member("rafter", 3, Fx=35, Fy=60, Fz=-140, Mx=-20, My=45, Mz=30),
                on_member("leg", 2.5, Mx=55, My=-35, Mz=70),
                on_member("brace", 5, Fx=-18, Fy=25, Fz=-40),
                on_member("falling", 3, Fx=50, Fy=-45, Fz=-15, Mz=28),
            ],
            "lines": [
                line("rafter", 1, 6, qx=[4, 9], qy=[-6, 3], qz=[-12, -30]),
                line("leg", qx=[0, -14], qy=8, qz=[-5, 0]),
                line("brace", 2, 4.5, qx=3, qy=-5, qz=-7),
                line("rising", 0.5, 4, qx=[11, 2], qy=[3, 7]),
                line("tie", qz=[-3, -8]),
            ],
        },
    )


_SKEW_RELEASES = project(
    "Releases on skew and rolled members",
    False,
    nodes={
        "a": [0, 0, 0],
        "b": [1, 0.5, 5],
        "c": [8, 3, 6],
        "d": [9, 4, 0],
        "e": [4, -5, 3],
        "f": [13, -1, 7],
    },
    members={
        "left": member("a", "b", "pier"),
        "right": member("d", "c", "pier", roll=30, releases={"start": ["Mz"]}),
        "hinged": member(
            "b", "c", "beam", roll=15, releases={"start": ["My"], "end": ["My", "T"]}
        ),
        "sliding": member("e", "b", "beam", roll=-35, releases={"end": ["Vz"]}),
        "sleeve": member("c", "f", "tube", releases={"start": ["N"], "end": ["Vy"]}),
        "strut": member(
            "e", "c", "tube", releases={"start": ["T", "My", "Mz"], "end": ["My", "Mz"]}
        ),
    },
    supports={name: {"fix": _ALL} for name in "adef"},
    points=points(
        left=[0], right=[3], hinged=[2, 5], sliding=[0, 4], sleeve=[3], strut=[4.5]
    ),
    loads={
        "weight": [_SELF_WEIGHT],
        "points": [
            on_node("b", Fx=90, Fy=60, Mz=-40),
            on_member("hinged", 3, Fy=30, Fz=-110, Mx=25, My=40),
            on_member("sliding", 5, Fx=20, Fz=-60, Mz=35),
            on_member("sleeve", 1.5, Fx=45, Fy=-20, Fz=-25),
        ],
        "lines": [
            line("hinged", 1, 6, qy=[2, 6], qz=[-20, -8]),
            line("sliding", qx=4, qz=[-6, -15]),
            line("sleeve", 2, 5.5, qx=[5, 1], qy=-4),
            line("strut", qz=[0, -5]),
        ],
        "settlement": [settle("e", ux=0.002, uz=-0.006, ry=0.001)],
    },
)

_SHEAR_RELEASES = project(
    "Releases with shear deformation",
    True,
    nodes={
        "a": [0, 0, 0],
        "b": [6, 0, 0],
        "c": [13, 0, 0],
        "d": [18, 0, 0],
        "e": [6, 0, -4],
        "f": [13, 0, -3],
        "g": [13, 5, 0],
    },
    members={
        "hinged": member("a", "b", "box", releases={"end": ["My"]}),
        "sliding": member("b", "c", "box", releases={"start": ["Vz"], "end": ["Mz"]}),
        "sleeve": member(
            "c", "d", "beam", releases={"start": ["N", "T"], "end": ["Vy"]}
        ),
        "column": member("e", "b", "pier", releases={"start": ["My"]}),
        "turned": member("f", "c", "pier", roll=90, releases={"end": ["Mz"]}),
        "cross": member(
            "c", "g", "tube", releases={"start": ["My", "Mz"], "end": ["My"]}
        ),
    },
    supports={name: {"fix": _ALL} for name in "adefg"},
    points=points(
        hinged=[0, 4],
        sliding=[2, 5],
        sleeve=[2.5],
        column=[2, 4],
        turned=[1],
        cross=[3],
    ),
    loads={
        "weight": [_SELF_WEIGHT],
        "points": [
            on_member("hinged", 2.5, Fy=80, Fz=-300, My=120),
            on_member("sliding", 2, Fx=150, Fy=-60, Fz=-220, Mx=70, Mz=-90),
            on_member("sleeve", 1, Fx=-70, Fy=40, Mx=25),
            on_member("cross", 2, Fx=30, Fz=-50, Mx=15),
        ],
        "lines": [
            line("hinged", 1, 5, qy=[5, 20], qz=[-60, -15]),
            line("sliding", qy=-12, qz=[-10, -45]),
            line("sleeve", 0.5, 4, qx=[8, 16], qy=[14, 3]),
            line("column", qx=[18, 6]),
        ],
        "temperature": [
            heat("hinged", uniform=15, gradient_z=8),
            heat("sliding", gradient_z=-6),
            heat("sleeve", uniform=30, gradient_z=12),
        ],
        "settlement": [settle("e", uz=-0.004), settle("d", uy=0.003, rz=0.0005)],
    },
)

_SPRINGS = project(
    "Girder on springs and settling supports",
    True,
    girders={"deck": {"spans": [18, 26, 14], "section": "box"}},
    supports={
        "deck.0": {"fix": ["uy", "uz", "rx"], "springs": {"ux": 80000, "ry": 2500000}},
        "deck.1": {"springs": {"uy": 150000, "uz": 900000, "rx": 1200000}},
        "deck.2": {"fix": ["uy", "uz"], "springs": {"rz": 7000000}},
        "deck.3": {"fix": _ALL},
    },
    points=points(deck=[0, 7, 18, 31, 44, 50, 58]),
    loads={
        "weight": [_SELF_WEIGHT],
        "mixed": [
            line("deck", 10, 48, qx=[2, 5], qy=[9, -4], qz=[-15, -50]),
            on_member("deck", 31, Fz=-400, Mx=350, My=180),
            on_node("deck.1", Fx=200, Fy=-90, Fz=-250, Mz=140),
        ],
        "settlement": [
            settle("deck.2", uy=0.004, uz=-0.012),
            settle("deck.3", ux=0.003, rx=0.0006, ry=-0.0008, rz=0.0004),
        ],
        "temperature": [heat("deck", uniform=-28, gradient_z=7.5)],
    },
)

_GRILLAGE = project(
    "Skew grillage",
    False,
    girders={
        name: {"start": [1.5 * i, 3 * i, 0], "spans": [5, 6, 5], "section": "beam"}
        for i, name in enumerate(("south", "middle", "north"))
    },
    members={
        f"{a}{i}": member(f"{a}.{i}", f"{b}.{i}", "plate")
        for a, b in (("south", "middle"), ("middle", "north"))
        for i in range(4)
    },
    supports={
        "south.0": {"fix": ["ux", "uy", "uz"]},
        "middle.0": {"fix": ["uz"]},
        "north.0": {"fix": ["uz"]},
        "south.3": {"fix": ["uy", "uz"]},
        "middle.3": {"springs": {"uz": 400000, "ry": 60000}},
        "north.3": {"fix": ["uz"]},
    },
    points=points(south=[0, 8], middle=[5, 8], north=[8, 16], south1=[1], middle2=[2]),
    loads={
        "weight": [_SELF_WEIGHT],
        "wheels": [
            on_member("south", 7, Fx=40, Fz=-150),
            on_member("south1", 2, Fz=-100),
            line("north", 3, 13, qy=2, qz=[-9, -18]),
        ],
        "settlement": [settle("north.0", uz=-0.008)],
    },
)

_TEMPERATURE = _skew("Temperature in a skew frame", True) | {
    "load_cases": {
        "uniform": {
            "loads": [
                heat("rafter", uniform=25),
                heat("brace", uniform=40),
                heat("falling", uniform=-12),
            ]
        },
        "gradient": {
            "loads": [
                heat("rafter", gradient_z=14),
                heat("leg", gradient_z=-9),
                heat("rising", gradient_z=11),
                heat("falling", gradient_z=6),
            ]
        },
    }
}

_LINKS = project(
    "Deck on pairs of linked bearings",
    True,
    nodes={
        "left0": [0, 2, -1.3],
        "right0": [0, -2, -1.3],
        "left2": [42.4, 2.5, -1.3],
        "right2": [41.6, -1.5, -1.3],
        "head": [24, 0.4, -1.5],
        "foot": [24, 0.4, -9],
        "edge": [24, -4, 0.6],
    },
    girders={"deck": {"spans": [24, 18], "section": "box"}},
    members={"column": member("foot", "head", "pier")},
    links={
        f"to_{node}": {"from": f"deck.{i}", "to": node}
        for i, nodes in enumerate(
            (("left0", "right0"), ("head", "edge"), ("left2", "right2"))
        )
        for node in nodes
    },
    supports={
        "left0": {"fix": ["ux", "uy", "uz"]},
        "right0": {"fix": ["uz"]},
        "foot": {"fix": _ALL},
        "left2": {"fix": ["uy", "uz"]},
        "right2": {"springs": {"ux": 20000, "uz": 1500000}},
    },
    points=points(deck=[0, 10, 24, 33, 42], column=[0, 7.5]),
    loads={
        "weight": [_SELF_WEIGHT],
        "mixed": [
            on_node("edge", Fx=60, Fy=-45, Fz=-180, My=30),
            on_node("right0", Fx=35, Fz=-70),
            on_member("deck", 14, Fx=250, Fz=-500, Mx=600),
            line("deck", qy=7),
        ],
        "settlement": [settle("right0", uz=-0.003), settle("left2", uz=-0.005)],
        "temperature": [heat("deck", uniform=22, gradient_z=6)],
    },
)

_OFFSETS = project(
    "Eccentric members",
    True,
    nodes={"a": [0, 0, 0], "b": [0, 0, 6], "c": [10, 0, 6], "d": [11, 3, 0]},
    members={
        "column": member(
            "a",
            "b",
            "pier",
            offsets={"start": [0.3, -0.2, 0.5], "end": [0.3, -0.2, -0.5]},
        ),
        "slab": member("b", "c", "plate"),
        "rib": member(
            "b",
            "c",
            "beam",
            offsets={"start": [0.5, 0.25, -0.75], "end": [-0.5, 0.25, -0.75]},
            releases={"end": ["My"]},
        ),
        "leg": member(
            "c",
            "d",
            "beam",
            roll=20,
            offsets={"start": [0.4, 0.6, -0.3], "end": [0, 0, 0]},
        ),
    },
    supports={"a": {"fix": _ALL}, "d": {"fix": ["ux", "uy", "uz", "rz"]}},
    points=points(column=[0, 5], slab=[5], rib=[0, 4, 7.5], leg=[0, 3]),
    loads={
        "weight": [_SELF_WEIGHT],
        "mixed": [
            on_node("c", Fx=70, Fy=40, Mx=-25),
            on_member("rib", 3, Fx=30, Fy=-20, Fz=-160, My=35),
            line("rib", 2, 8, qz=[-10, -24]),
            line("leg", qx=[6, 1], qy=-5),
        ],
        "temperature": [
            heat("slab", uniform=18),
            heat("rib", uniform=5, gradient_z=10),
        ],
        "settlement": [settle("a", uz=-0.005, rx=0.001)],
    },
)

_ECCENTRIC_LOADS = project(
    "Eccentric loads",
    True,
    nodes={"foot": [19, 4, -6]},
    girders={"deck": {"spans": [16, 12], "section": "box"}},
    members={"leg": member("foot", "deck.1", "pier", roll=35)},
    supports={
        "deck.0": {"fix": ["ux", "uy", "uz", "rx"]},
        "deck.2": {"fix": ["uy", "uz", "rx"]},
        "foot": {"fix": _ALL},
    },
    points=points(deck=[0, 6, 12, 16, 22, 28], leg=[0, 4]),
    loads={
        "points": [
            on_member("deck", 6, Fz=-300, ey=2.2),
            on_member("deck", 20, Fx=140, Fy=55, Fz=-90, Mx=30, ey=-1.5, ez=0.9),
            on_member("leg", 3, Fx=40, Fy=-65, Fz=-80, ey=0.5, ez=-0.35),
        ],
        "across": [
            line("deck", qz=-14, ey=-3),
            line("deck", 4, 24, qy=[3, 10], qz=[-25, -6], ey=1.8, ez=1.2),
        ],
        # An eccentric load along the axis is a distributed bending moment. Vy and Vz
        # remain the forces in the section, and so differ from dM/dx under it.
        "along": [
            line("deck", 2, 14, qx=[20, 8], ey=1.1, ez=0.9),
            line("leg", 1, 6.5, qx=[5, 12], qy=-7, qz=[-16, -4], ey=-0.4, ez=0.3),
        ],
    },
)

# Both peers can solve these, and must agree.
PYNITE = {
    "skew_frame": _skew("Skew frame without shear deformation", False),
    "grillage": _GRILLAGE,
    "releases": _SKEW_RELEASES,
}
OPENSEES = {
    "skew_frame_shear": _skew("Skew frame with shear deformation", True),
    "releases_shear": _SHEAR_RELEASES,
    "springs": _SPRINGS,
    "temperature": _TEMPERATURE,
    "links": _LINKS,
    "offsets": _OFFSETS,
    "eccentric_loads": _ECCENTRIC_LOADS,
}
