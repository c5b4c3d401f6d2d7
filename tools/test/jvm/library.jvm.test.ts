import { readFileSync } from "node:fs";
import { installationPath } from "@proofbridge/core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ScalaToolchain } from "../../src/jvm/scala-toolchain.js";
import { hasMaven, scalaFilesIn } from "../../src/jvm/scalac.js";

const minutes = 60_000;
const textsIn = (...path) =>
  scalaFilesIn(installationPath(...path)).map((file) => readFileSync(file, "utf8"));

/** Programs may use the same names, so each gets a package of its own. */
const apart = (texts, prefix) => texts.map((text, index) => `package ${prefix}${index}; ${text}`);

const program = (root) => `
package run${root}

import ${root}.collection._
import ${root}.lang._
import ${root}.proof._

object Main {
  def sum(l: List[BigInt]): BigInt = l match {
    case x :: xs => x + sum(xs)
    case Nil()   => BigInt(0)
  }

  def chain(l: List[BigInt]): Boolean = {
    (l.reverse.reverse ==| ListSpecs.reverseReverse(l) | l).qed
  }.holds

  def main(args: Array[String]): Unit = {
    val l = List.range(1, 5)
    println(sum(l.map(_ * 2)))
    println(l.rotate(1).chunks(3))
    println(chain(l))
    println(Set(3, 1, 2).toList == Set(2, 3, 1).toList && Set(1) + 1 == Set(1))
    println((Map(1 -> "a") ++ Map(1 -> "b")).get(1))
    println(Bag(1 -> BigInt(2)) -- Bag(1 -> BigInt(3)) == Bag.empty[Int])
    println(Real(1, 3) + Real(-1, -6))
  }
}`;

describe.skipIf(!(await hasMaven())).each(["2.13", "3"])(
  "Scala %s",
  { timeout: 10 * minutes },
  (version) => {
    let toolchain;
    beforeAll(async () => {
      toolchain = await ScalaToolchain.create(version);
    }, 10 * minutes);
    afterAll(() => toolchain?.dispose());

    it("runs programs against the library", async () => {
      await toolchain.compile([program("leon"), program("stainless")]);
      for (const root of ["leon", "stainless"]) {
        expect((await toolchain.run(`run${root}.Main`)).trim().split(/\r?\n/)).toEqual([
          "20",
          "Cons(Cons(2,Cons(3,Cons(4,Nil()))),Cons(Cons(1,Nil()),Nil()))",
          "true",
          "true",
          "Some(b)",
          "true",
          "Real(1, 2)",
        ]);
      }
    });

    it.runIf(version === "3")("compiles the examples", async () => {
      await expect(
        toolchain.compile(apart(textsIn("examples"), "example")),
      ).resolves.toBeUndefined();
    });

    it.runIf(version === "2.13")("compiles the valid cases", async () => {
      const cases = textsIn("packages", "cli", "test", "cases", "valid");
      await expect(toolchain.compile(apart(cases, "valid"))).resolves.toBeUndefined();
    });

    it("reports what does not compile", async () => {
      await expect(toolchain.compile(["object Wrong { val n: Int = true }"])).rejects.toThrow(
        /Boolean/,
      );
    });
  },
);
